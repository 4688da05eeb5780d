import { locale } from './language.svelte';

const formats = new Map<string, Intl.NumberFormat>();

/** With a fixed number of decimals, in the window's language; a dash where there is no number. */
export function formatNumber(value: number | null | undefined, decimals = 0): string {
  if (value === null || value === undefined || !Number.isFinite(value)) return '–';
  const key = `${locale.language} ${decimals}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat(locale.language, {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals,
      signDisplay: 'negative',
    });
  formats.set(key, format);
  return format.format(value).replace('-', '−');
}

/** A share from 0 to 1, as a percentage. */
export const formatPercent = (share: number | null | undefined, decimals = 0): string =>
  share === null || share === undefined ? '–' : `${formatNumber(100 * share, decimals)}\u00a0%`;
