import { t } from '../locales/validation';
import type { Report } from './state.svelte';

/** Where a case's figures come from. */
export function provenance({ samples, samplesRunHere, measuredAt }: Report): string {
  if (measuredAt === null) return samples === 0 ? '' : t('notRun');
  return t(samplesRunHere === 0 ? 'recorded' : samplesRunHere < samples ? 'partlyHere' : 'runHere');
}

/** Authors and year, in the window's language. */
export const citation = ({ publication }: Pick<Report, 'publication'>): string =>
  publication.replace(' and ', ` ${t('and')} `);
