import { numberFormats, type Formats } from '@core/base/numbers';
import { locale } from './language.svelte';

const formats = () => numberFormats(locale.language);

export const formatNumber: Formats['number'] = (value, decimals) => formats().number(value, decimals);
export const formatPercent: Formats['percent'] = (share, decimals) => formats().percent(share, decimals);
export const formatExact: Formats['exact'] = (value) => formats().exact(value);
export const formatDuration: Formats['duration'] = (seconds) => formats().duration(seconds);
export const formatDate: Formats['date'] = (time) => formats().date(time);
export const formatTime: Formats['time'] = (time) => formats().time(time);

/** `value` − `base` as the two are shown, with its sign. */
export function formatDifference(value: number | null, base: number | null, decimals: number): string {
  if (value === null || base === null) return '–';
  const difference = Number(value.toFixed(decimals)) - Number(base.toFixed(decimals));
  return `${difference > 0 ? '+' : ''}${formatNumber(difference, decimals)}`;
}
