import type { Text } from '../../base/text';

/** What a field of a study is called and what it holds. The set-up form, reports and comparisons all read it. */
export interface FieldSpec {
  kind: 'number' | 'text' | 'flag' | 'choice' | 'grade' | 'group' | 'list' | 'named';
  name: Text;
  /** Such as `f_{t,j,k}`. */
  symbol?: string;
  unit?: string;
  /** A share from 0 to 1, shown as a percentage. */
  percent?: boolean;
  /** A sensible difference between two values, as they are shown. */
  step?: number;
  /** What holds where the field is left out and has no default. */
  absent?: Text;
  /** The publications leave this value out. */
  assumed?: boolean;
  /** Another field, and the choice without which this one has no effect. */
  needs?: [path: string, choice: string];
  /** Another field, and the choice with which this one has no effect. */
  unless?: [path: string, choice: string];
  choices?: Record<string, Text>;
  fields?: Record<string, FieldSpec>;
  /** The entries of a list, or of a group whose keys are names. */
  entry?: FieldSpec;
  /** What a list's first entries are called, in place of a number. */
  entryNames?: Text[];
  /** A group whose fields' names make sense without its own. */
  heading?: boolean;
  /** A list of inputs gives each entry of this list a line. */
  opens?: boolean;
  /** The size of the section that the field sets in whole lamellae or strips, and by which engineers know it. */
  counts?: 'depth' | 'width' | 'outerShare';
  /** Its value names a case without the field's own name. */
  speaksForItself?: boolean;
  /** A number with all that follows from it, where there is room for that. It may hold symbols. */
  inFull?(value: number): Text;
  /** A value in words, where the usual way will not do. */
  describe?(value: never): Text;
}

type More = Partial<FieldSpec>;

export const plain =
  (kind: FieldSpec['kind'], usual: More = {}) =>
  (en: string, de: string, more: More = {}): FieldSpec => ({ kind, name: { en, de }, ...usual, ...more });

export const number = plain('number');
export const length = plain('number', { unit: 'mm', step: 50 });
export const strength = plain('number', { unit: 'N/mm²' });
export const modulus = plain('number', { unit: 'N/mm²', step: 500 });
export const density = plain('number', { unit: 'kg/m³', step: 10 });
export const ratio = plain('number', { step: 0.01 });
export const share = plain('number', { percent: true });

export const choice = (en: string, de: string, choices: Record<string, Text>, more: More = {}): FieldSpec =>
  plain('choice', { choices })(en, de, more);

export const group = (
  en: string,
  de: string,
  fields: Record<string, FieldSpec>,
  more: More = {},
): FieldSpec => plain('group', { fields })(en, de, more);

export const heading = (
  en: string,
  de: string,
  fields: Record<string, FieldSpec>,
  more: More = {},
): FieldSpec => group(en, de, fields, { heading: true, ...more });

export const list = (en: string, de: string, entry: FieldSpec, more: More = {}): FieldSpec =>
  plain('list', { entry })(en, de, more);

export const moments = (of: typeof number): Record<string, FieldSpec> => ({
  mean: of('Mean', 'Mittelwert'),
  sd: of('Standard deviation', 'Standardabweichung'),
});
