import type { FieldSpec } from '@core/products/kit/field';

/** Between a number as the document holds it and as the user reads and types it. */
export interface Scale {
  unit?: string;
  show(stored: number): number;
  store(shown: number): number;
}

/** Without the last bits that arithmetic leaves, as in 0.1 + 0.2. */
export const tidy = (value: number): number => Number(value.toPrecision(12));

export const scaleOf = ({ percent, unit }: FieldSpec): Scale =>
  percent
    ? {
        unit: '%',
        show: (share) => Number((100 * share).toPrecision(6)),
        store: (shown) => tidy(shown / 100),
      }
    : { unit, show: (stored) => stored, store: (shown) => shown };

/** A count, typed as the length in mm of that many pieces. */
export const countScale = (each: number): Scale => ({
  unit: 'mm',
  show: (count) => tidy(count * each),
  store: (millimetres) => Math.round(millimetres / each),
});
