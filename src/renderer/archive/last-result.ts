import type { BriefResult, Digests } from '@core/results/digest';
import type { RunEntry } from '@core/results/run';
import { t } from '../locales/archive';
import { formatNumber } from '../locales/numbers';

const symbols = { bending: 'f_{m,k}', tension: 'f_{t,k}', reference: 'f_{m,g,k}' };

const fromTo = (texts: string[]) => [...new Set([texts.at(0), texts.at(-1)])].join('–');

/** Such as "f_{m,k} 28,9 N/mm² · GL28c", with ranges for several cases. A line may break at the dot only. */
export function resultText({ of, range, classes }: BriefResult): string {
  const figures = fromTo(range.map((value) => formatNumber(value, of === 'loadFactor' ? 2 : 1)));
  const quantile = of === 'loadFactor' ? `${t('loadFactor')} ${figures}` : `${symbols[of]} ${figures} N/mm²`;
  return [quantile, fromTo(classes)]
    .filter(Boolean)
    .map((part) => part.replaceAll(' ', '\u00a0').replaceAll('–', '–\u2060'))
    .join('\u00a0· ');
}

/** The newest run that has a result, or else the newest. */
export const lastRun = (runs: RunEntry[], digests: Digests): RunEntry | undefined =>
  runs.find(({ runId }) => digests.runs[runId]?.result) ?? runs.at(0);
