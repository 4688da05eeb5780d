// The data sets that travel in an export. They are documents of its archive, which earlier versions pass over.
import { isDeepStrictEqual } from 'node:util';
import { freeName } from '@core/base/names';
import type { CarriedDataSet } from '@core/data-sets/carried';
import { dataSetSchema, longestDataSetName, type DataSet } from '@core/data-sets/data-set';
import { dataSetsBehind } from '@core/data-sets/traces';
import type { Archive } from './archive';

export const dataSetLibrary = (archive: Archive) => archive.library<DataSet>('data-sets');

function storedIn(archive: Archive): unknown[] {
  const library = dataSetLibrary(archive);
  return library.list().map(({ name }) => library.get(name));
}

const soundIn = (archive: Archive): DataSet[] =>
  storedIn(archive).flatMap((stored) => dataSetSchema.safeParse(stored).data ?? []);

/** Those that a study rests on, as it stands and in any of its runs. */
export function dataSetsOfStudy(archive: Archive, studyId: number): DataSet[] {
  const { study, runs } = archive.studies.get(studyId);
  const studies = [study, ...runs.map(({ runId }) => archive.runs.study(runId))];
  return dataSetsBehind(studies, () => soundIn(archive));
}

/** Copies all data sets. One whose name is taken by other data gets a number. Throws for a damaged one. */
export function copyDataSets(from: Archive, to: Archive): CarriedDataSet[] {
  const carried = storedIn(from).map((stored) => dataSetSchema.parse(stored));
  const held = carried.length > 0 ? soundIn(to) : [];
  const library = dataSetLibrary(to);
  return carried.map((dataSet) => {
    const nameInFile = dataSet.name;
    const twins = held.filter((other) => isDeepStrictEqual({ ...other, name: nameInFile }, dataSet));
    const twin = twins.find(({ name }) => name === nameInFile) ?? twins.at(0);
    if (twin) return { name: twin.name, nameInFile, added: false };
    const isTaken = (name: string) => library.get(name) !== undefined;
    const name = freeName(nameInFile, { isTaken, longest: longestDataSetName });
    library.put(name, { ...dataSet, name });
    return { name, nameInFile, added: true };
  });
}
