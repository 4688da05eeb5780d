import { formatNumber } from '../locales/numbers';
import type { Inspection } from './inspection.svelte';

/** The load and the deflection at the time shown. */
export function readingOf({ beam, moment }: Inspection): string {
  const symbol = beam.layout.loading.kind === 'tension' ? 'Δl' : 'w';
  return `F = ${formatNumber(moment.load / 1000, 1)} kN · ${symbol} = ${formatNumber(moment.deflection, 1)} mm`;
}
