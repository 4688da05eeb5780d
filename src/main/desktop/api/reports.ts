import { z } from 'zod';
import { tableSchema } from '@core/report/table';
import { csvOf } from '@main/report/csv';
import { xlsxOf } from '@main/report/xlsx';
import { handler } from './handler';

export const reports = {
  /** Any table of the window. False where the user cancels. */
  saveTable: handler(
    tableSchema.extend({ format: z.enum(['xlsx', 'csv']) }),
    ({ format, ...table }, { files, preferences }) =>
      files.save(`${table.name.replace(/\.(xlsx|csv)$/, '')}.${format}`, () =>
        format === 'csv' ? csvOf(table, preferences.settings.language) : xlsxOf([table]),
      ),
  ),
};
