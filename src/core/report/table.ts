import { z } from 'zod';

// Excel opens no more rows than 2²⁰, and a header takes one.
export const mostSheetRows = 2 ** 20 - 1;

const cell = z.union([z.string(), z.number(), z.nan(), z.literal([Infinity, -Infinity]), z.null()]);

export const tableSchema = z.strictObject({
  name: z.string().max(1000),
  columns: z
    .array(z.string())
    .min(1)
    .max(2 ** 14),
  rows: z.array(z.array(cell)),
});

/** A table on its way to a spreadsheet. A number that is not finite becomes an empty cell. */
export type Table = z.output<typeof tableSchema>;
export type Cell = Table['rows'][number][number];
