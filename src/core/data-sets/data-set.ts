import { z } from 'zod';
import { because } from '../base/parse';
import { maxOf } from '../tables/limits';
import { rowReasons } from '../tables/table';
import { unitsOf } from '../tables/units';
import { kinds, quantities, quantityNames } from './quantities';

const text = z.strictObject({ en: z.string(), de: z.string() });
const common = { name: z.string(), letter: z.string(), quantity: z.enum(quantityNames).nullable() };

const numberColumn = z
  .strictObject({
    ...common,
    type: z.literal('number'),
    /** Values are kept in the unit of the file. */
    unit: z.string().nullable(),
    values: z.array(z.number().nullable()),
    /** The rows whose value was written as a lower bound, such as "> 35". */
    atLeast: z.array(z.int()),
  })
  .refine(
    ({ quantity, unit }) => {
      const dimension = quantity && quantities[quantity].dimension;
      return !dimension || Object.hasOwn(unitsOf(dimension), unit ?? '');
    },
    because({ en: 'is no unit of this quantity', de: 'ist keine Einheit dieser Größe' }, ['unit']),
  );
const textColumn = z.strictObject({ ...common, type: z.literal('text'), values: z.array(z.string()) });
const markColumn = z.strictObject({ ...common, type: z.literal('mark'), values: z.array(z.boolean()) });

/** A value that could not be read, that is implausible, or that was left out for being so. */
const flag = z.strictObject({
  line: z.int(),
  column: z.string(),
  reason: z.enum(['unreadable', 'implausible', 'omitted']),
  text: z.string(),
});

export const longestDataSetName = 100;
export const dataSetNameSchema = z.string().trim().min(1).max(longestDataSetName);
export const moistureSchema = z.number().min(0).max(30);

/** An office's own measurements, as the archive keeps them. */
export const dataSetSchema = z
  .strictObject({
    format: z.literal(1),
    name: dataSetNameSchema,
    kind: z.enum(kinds),
    /** The name of the file. */
    source: z.string(),
    /** Of all pieces that have no value of their own, in %. */
    moisture: moistureSchema.nullable(),
    /** Where each row stood in the file. */
    lines: z.array(z.int()).min(1).max(maxOf('rows')),
    columns: z
      .array(z.discriminatedUnion('type', [numberColumn, textColumn, markColumn]))
      .max(maxOf('columns')),
    leftOut: z.array(z.strictObject({ line: z.int(), reason: z.enum(rowReasons), text: z.string() })),
    flags: z.array(flag),
    /** What was assumed in reading the file. */
    notes: z.array(text),
  })
  .refine(
    ({ lines, columns }) => columns.every(({ values }) => values.length === lines.length),
    because({ en: 'must each have one value a row', de: 'müssen je Zeile einen Wert haben' }, ['columns']),
  );

export type DataSet = z.output<typeof dataSetSchema>;
export type Column = DataSet['columns'][number];
export type NumberColumn = z.output<typeof numberColumn>;
export type Flag = z.output<typeof flag>;

export const entryOf = ({ name, kind, source, lines }: DataSet) => ({
  name,
  kind,
  source,
  rows: lines.length,
});
export type DataSetEntry = ReturnType<typeof entryOf>;
