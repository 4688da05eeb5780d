import type { Language } from '@core/base/text';
import { factorsFor, unitNamed } from '@core/tables/units';

const separators = { en: { decimal: '.', group: ',' }, de: { decimal: ',', group: '.' } };

/**
 * Reads a number as people type it: with a decimal comma or point, whatever the language. Only where the text
 * is grouped just as the language groups thousands ("10.800" in German, "10,800" in English) is it read so.
 * Gives undefined for an empty text and NaN for one that is no number.
 */
function parseNumber(text: string, language: Language): number | undefined {
  const typed = text
    .trim()
    .replace('−', '-')
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, '');
  if (typed === '') return undefined;
  const { decimal, group } = separators[language];
  const grouped = new RegExp(`^[-+]?[1-9]\\d{0,2}([${group}]\\d{3})+([${decimal}]\\d*)?$`);
  const plain = (grouped.test(typed) ? typed.replaceAll(group, '') : typed).replace(',', '.');
  const value = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** A number and the unit after it, such as "24 m". */
export function splitTyped(text: string): [number: string, unit: string] {
  const [, number = text, unit = ''] = /^(.*?\d[.,]?)\s*((?!e[-+]?\d)[\p{L}%].*)$/iu.exec(text.trim()) ?? [];
  return [number, unit];
}

/** As `parseNumber`, in the field's `unit`. A unit may follow the number: that one, or one that converts to it. */
export function parseTypedNumber(text: string, language: Language, unit = ''): number | undefined {
  const [number, typedUnit] = splitTyped(text);
  const value = parseNumber(number, language);
  const spelt = (name: string) => name.normalize('NFKC').replace(/[\s^]/g, '').toLowerCase();
  if (value === undefined || typedUnit === '' || spelt(typedUnit) === spelt(unit)) return value;
  if (unit === '') return NaN;
  const factors = factorsFor(unit);
  return Number(((value * factors[unitNamed(typedUnit) ?? '']) / factors[unit]).toPrecision(12));
}

/** A number as it stands in a field: every digit, no grouping. */
export const typedForm = (value: number | null | undefined, language: Language): string =>
  value === null || value === undefined || !Number.isFinite(value)
    ? ''
    : String(Number(value.toPrecision(12))).replace('.', separators[language].decimal);
