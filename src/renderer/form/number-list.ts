import type { Language } from '@core/base/text';
import { parseTypedNumber, splitTyped } from '../locales/typed-number';
import { tidy } from './scale';

/**
 * Numbers between semicolons, spaces or line ends. A comma also parts them where it cannot be a decimal one:
 * before a space, or several times in a word. What is no number is NaN. A unit that stands only after the last
 * number holds for all: "0; 12; 24 m".
 */
export function parseNumberList(text: string, language: Language, unit?: string): number[] {
  const words = text
    .replace(/(?<=\d) +(?=[\p{L}%])/gu, '')
    .split(/,?[;\s]+|,$/)
    .flatMap((word) => (/,.*,|\..*,.*\./.test(word) ? word.split(',') : word))
    .filter(Boolean)
    .map(splitTyped);
  const units = words.map(([, typedUnit]) => typedUnit);
  const forAll = units.slice(0, -1).some(Boolean) ? '' : (units.at(-1) ?? '');
  return words.flatMap(([number, own]) => parseTypedNumber(number + (own || forAll), language, unit) ?? []);
}

export interface Range {
  from?: number;
  to?: number;
  step?: number;
}

/** Empty where the range is none. Stops at `most` values. */
export function valuesIn({ from = NaN, to = NaN, step = NaN }: Range, most: number): number[] {
  if (!(step > 0 && to >= from)) return [];
  const length = Math.min(Math.floor(tidy((to - from) / step)) + 1, most);
  return Array.from({ length }, (_, at) => tidy(from + at * step));
}

/** From the least of the values to the largest, in as many even steps. */
export function rangeOf(values: number[]): Range {
  const numbers = values.filter(Number.isFinite);
  if (numbers.length === 0) return {};
  const [from, to] = [Math.min(...numbers), Math.max(...numbers)];
  return { from, to, step: tidy((to - from) / (numbers.length - 1) || 1) };
}
