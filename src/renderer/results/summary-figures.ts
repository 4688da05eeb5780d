import type { CaseResult, Run } from '@core/results/run';
import { caseLabel, fieldName, fieldUnit, valueText } from '@core/study/describe';
import { api } from '../api.svelte';
import { say } from '../locales/language.svelte';
import { formatNumber, formatPercent } from '../locales/numbers';
import { t } from '../locales/results';
import { intervalText, variationOf } from './shown-case';

interface Figure {
  key: Parameters<typeof t>[0];
  unit?: string;
  text(result: CaseResult): string;
}

const figures: Figure[] = [
  { key: 'q05', unit: 'N/mm²', text: ({ q05 }) => formatNumber(q05, 1) },
  { key: 'interval', unit: 'N/mm²', text: ({ q05Interval }) => intervalText(q05Interval) },
  { key: 'class', text: ({ strengthClass }) => strengthClass ?? '–' },
  { key: 'mean', unit: 'N/mm²', text: ({ mean }) => formatNumber(mean, 1) },
  { key: 'cov', text: (result) => formatPercent(variationOf(result), 1) },
  { key: 'modulus', unit: 'N/mm²', text: ({ meanModulus }) => formatNumber(meanModulus) },
  { key: 'jointShare', text: ({ jointShare }) => formatPercent(jointShare) },
  { key: 'beams', text: ({ beams }) => formatNumber(beams) },
  { key: 'unsolved', text: ({ unsolved }) => formatNumber(unsolved) },
];

/** The figures of a table of cases, without those that none of the cases has. */
export const figuresOf = (cases: CaseResult[]): Figure[] =>
  figures.filter(
    ({ key }) =>
      (key !== 'class' || cases.some((each) => each.strengthClass)) &&
      (key !== 'unsolved' || cases.some((each) => each.unsolved > 0)),
  );

const rounded = (value: number | null, factor = 1) =>
  value === null ? null : Number((factor * value).toFixed(3));

/** For a spreadsheet: a row a case, and a column for each swept field, so that it can be plotted there. */
export function saveSummaries(
  name: string,
  format: 'xlsx' | 'csv',
  cases: { run: Run; result: CaseResult }[],
) {
  const paths = [...new Set(cases.flatMap(({ result }) => Object.keys(result.swept)))];
  const withUnit = (name: string, unit: string) => (unit ? `${name} (${unit})` : name);
  const rows = cases.map(({ run, result }): [string, string | number | null][] => [
    [t('study'), run.name],
    [t('case'), say(caseLabel(result))],
    ...paths.map((path): [string, string | number | null] => {
      const value = result.swept[path];
      const cell =
        typeof value === 'number' ? value : value === undefined ? null : say(valueText(path, value));
      return [withUnit(say(fieldName(path)), fieldUnit(path)), cell];
    }),
    [withUnit(t('q05'), 'N/mm²'), rounded(result.q05)],
    [withUnit(t('intervalFrom'), 'N/mm²'), rounded(result.q05Interval[0])],
    [withUnit(t('intervalTo'), 'N/mm²'), rounded(result.q05Interval[1])],
    [t('class'), result.strengthClass],
    [withUnit(t('mean'), 'N/mm²'), rounded(result.mean)],
    [withUnit(t('sd'), 'N/mm²'), rounded(result.sd)],
    [withUnit(t('localModulus'), 'N/mm²'), rounded(result.meanModulus)],
    [withUnit(t('globalModulus'), 'N/mm²'), rounded(result.meanGlobalModulus)],
    [withUnit(t('jointShare'), '%'), rounded(result.jointShare, 100)],
    [t('beams'), result.beams],
    [t('unsolved'), result.unsolved],
  ]);
  return api.reports.saveTable({
    name,
    format,
    columns: rows[0].map(([heading]) => heading),
    rows: rows.map((row) => row.map(([, cell]) => cell)),
  });
}
