import { refuse } from '@core/base/errors';
import { parse } from '@core/base/parse';
import { dataSetSchema, entryOf, type DataSet, type DataSetEntry } from '@core/data-sets/data-set';
import type { Archive } from '../archive/archive';
import { dataSetLibrary } from '../archive/carried-data-sets';

/** The data sets of an archive. */
export function dataSetsOf(archive: Archive) {
  const library = dataSetLibrary(archive);
  const stored = (name: string) =>
    library.get(name) ??
    refuse('', {
      en: `The archive has no data set "${name}"`,
      de: `Im Archiv gibt es keinen Datensatz „${name}“`,
    });
  return {
    list: (): DataSetEntry[] => library.list().map(({ name }) => entryOf(stored(name))),

    get: (name: string): DataSet => parse(dataSetSchema, stored(name)),

    save(value: DataSet, replace = false): void {
      const dataSet = parse(dataSetSchema, value);
      if (!replace && library.get(dataSet.name))
        refuse('', {
          en: `The archive already has a data set "${dataSet.name}". Choose another name, or replace it`,
          de: `Im Archiv gibt es schon einen Datensatz „${dataSet.name}“. Bitte anders benennen oder ersetzen`,
        });
      library.put(dataSet.name, dataSet);
    },

    remove(name: string): void {
      stored(name);
      library.remove(name);
    },
  };
}
