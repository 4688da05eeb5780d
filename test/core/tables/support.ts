import { draftDataSet } from '@core/data-sets/import';
import type { ImportOptions } from '@core/data-sets/options';
import { findSeries } from '@core/data-sets/series';
import { readTableFile } from '@core/tables/read';

export async function read(contents: string | Uint8Array, options: ImportOptions = {}, name = 'table.csv') {
  const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
  const draft = draftDataSet(await readTableFile(name, bytes), options);
  return { ...draft, values: (column: string) => findSeries(draft.dataSet, column).values };
}
