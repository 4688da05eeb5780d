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

/** With the decimals it needs, up to six. */
export const formatExact = (value: number): string =>
  value.toLocaleString(locale.language, { maximumFractionDigits: 6 }).replace('-', '−');

/** Such as "4.2 s", "3 min 20 s" or "2 h 5 min". */
export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${formatNumber(seconds, seconds < 9.95 ? 1 : 0)}\u00a0s`;
  if (whole < 600) return `${Math.floor(whole / 60)}\u00a0min ${whole % 60}\u00a0s`;
  const minutes = Math.round(seconds / 60);
  if (minutes < 60) return `${minutes}\u00a0min`;
  return `${formatNumber(Math.floor(minutes / 60))}\u00a0h ${minutes % 60}\u00a0min`;
}

/** An ISO 8601 time, in local time. */
export const formatTime = (time: string): string =>
  new Date(time).toLocaleString(locale.language === 'en' ? 'en-GB' : 'de', {
    dateStyle: 'medium',
    timeStyle: 'short',
  });
