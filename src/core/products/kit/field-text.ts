import { numberFormats } from '../../base/numbers';
import { isGroup, type Group } from '../../base/paths';
import { withoutSubscripts } from '../../base/subscripts';
import { inEach, joined, text, verbatim, type Text } from '../../base/text';
import type { FieldSpec } from './field';

/** A longer list is only counted. */
const maxListed = 12;

/** Stands for a value that no case uses, because a sweep or every variant replaces it. */
export const varied = Symbol('varied');

const none = text('none', 'keine');

function numberText(value: number, spec?: FieldSpec): Text {
  const [shown, unit] = spec?.percent ? [100 * value, '%'] : [value, spec?.unit];
  return inEach(
    (language) =>
      numberFormats(language).significant(shown, Math.abs(shown) < 1000 ? 4 : 9) +
      (unit ? `\u00a0${unit}` : ''),
  );
}

export const bracketed = (inner: Text): Text => text('({inner})', '({inner})', { inner });

export function fieldsText(value: Group, fields: Record<string, FieldSpec>): Text[] {
  return Object.entries(fields).flatMap(([key, spec]) => {
    const field = value[key];
    if (field === undefined || (isGroup(field) && Object.keys(field).length === 0)) return [];
    const words = fullTextOf(field, spec);
    return joined([spec.name, spec.fields ? bracketed(words) : words], ' ');
  });
}

function listText(values: unknown[], entry?: FieldSpec): Text {
  if (values.length === 0) return none;
  if (values.length > maxListed) return numberText(values.length);
  const texts = values.map((value) => textOf(value, entry));
  return joined(entry?.fields ? texts.map(bracketed) : texts, '; ');
}

export function textOf(value: unknown, spec?: FieldSpec): Text {
  if (value === undefined || value === null) return spec?.absent ?? text('not set', 'nicht gesetzt');
  if (value === varied) return text('[varied]', '[variiert]');
  if (typeof value === 'number') return numberText(value, spec);
  if (typeof value === 'boolean') return value ? text('yes', 'ja') : text('no', 'nein');
  if (!isGroup(value)) {
    const key = String(value);
    return spec?.choices && Object.hasOwn(spec.choices, key) ? spec.choices[key] : verbatim(key);
  }
  if (spec?.describe && Array.isArray(value) === (spec.kind === 'list')) return spec.describe(value as never);
  if (Array.isArray(value)) return listText(value, spec?.entry);
  if (spec?.kind === 'named') return listText(Object.keys(value));
  if (!spec?.fields) return verbatim(JSON.stringify(value));
  const parts = fieldsText(value, spec.fields);
  return parts.length === 0 ? none : joined(parts, '; ');
}

/** As `textOf`, but a number with all that follows from it. Plain text too. */
export function fullTextOf(value: unknown, spec?: FieldSpec): Text {
  const full = typeof value === 'number' && spec?.inFull?.(value);
  return full ? inEach((language) => withoutSubscripts(full[language])) : textOf(value, spec);
}

/** Whether a text stands anywhere within a value, such as a grade's name in a study's variants. */
export const mentions = (value: unknown, text: string): boolean =>
  value === text || (isGroup(value) && Object.values(value).some((part) => mentions(part, text)));

/** Whether a field has an effect: with the choice that it needs as `chosen` gives it, or as one of the `others` does. */
export const applies = (
  { needs, unless }: FieldSpec,
  chosen: (path: string) => unknown,
  others: unknown,
): boolean =>
  (!needs || mentions([chosen(needs[0]), others], needs[1])) && (!unless || chosen(unless[0]) !== unless[1]);
