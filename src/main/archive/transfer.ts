import { decodeJson } from '@core/base/decode';
import { ExplainedError, refuse } from '@core/base/errors';
import type { CarriedDataSet } from '@core/data-sets/carried';
import { checkStudy } from '@core/study/study';
import { checkSize, damaged, inFile } from '../file-errors';
import { Archive } from './archive';
import { copyDataSets, dataSetLibrary, dataSetsOfStudy } from './carried-data-sets';
import { isExport, maxExportMegabytes, pack, unpack } from './export-file';
import type { Draft } from './studies';

export const maxStudyMegabytes = 20;

export interface Imported {
  kind: 'study' | 'export';
  studyId: number;
  /** The runs that the file brought. Those that the archive had already are not added again. */
  runIds: number[];
  dataSets: CarriedDataSet[];
}

const uidOf = (archive: Archive, table: 'studies' | 'runs', id: number) =>
  archive.store.all<{ uid: string }>(`SELECT uid FROM ${table} WHERE id = ?`, id)[0].uid;

const idOf = (archive: Archive, table: 'studies' | 'runs', uid: string) =>
  archive.store.get<{ id: number }>(`SELECT id FROM ${table} WHERE uid = ?`, uid)?.id;

function copyRun(from: Archive, sourceId: number, to: Archive, studyId: number): number {
  const run = from.runs.get(sourceId, { classes: false });
  const uid = uidOf(from, 'runs', sourceId);
  const known = idOf(to, 'runs', uid);
  if (known !== undefined) {
    to.runs.setDeleted(known, false);
    const had = to.runs.entry(known);
    if (had.status === 'running' || had.status === 'done' || had.beamsDone > run.beamsDone) return known;
    // The same run, taken further elsewhere.
    if (had.beamsDone === run.beamsDone && run.status !== 'done') return known;
    to.store.run('DELETE FROM runs WHERE id = ?', known);
  }
  const { references } = from.runs.cases(sourceId);
  const runId = to.runs.add(studyId, run.study, run.cases, { ...run, uid, references });
  to.runs.caseIndices(runId).forEach((caseIndex) => {
    const [source, target] = [
      { runId: sourceId, caseIndex },
      { runId, caseIndex },
    ];
    to.beams.append(target, from.beams.results(source));
    const screened = from.screenings.get(source);
    if (screened) to.screenings.set(target, screened);
    const { next, end } = from.beams.extent(source);
    if (next === end) to.beams.endEarly(target);
    to.summaries.save(target);
  });
  for (const { pinned, ...place } of from.specimens.list(sourceId)) {
    const specimen = from.specimens.get({ runId: sourceId, ...place });
    if (specimen) to.specimens.keep({ runId, ...place }, specimen);
    to.specimens.setPinned({ runId, ...place }, pinned === 1);
  }
  return runId;
}

/** All or nothing. A study that the target has already keeps its own input, notes and tags, and gains the runs. */
function copyStudy(from: Archive, sourceId: number, to: Archive): Pick<Imported, 'studyId' | 'runIds'> {
  return from.store.read(() =>
    to.store.write(() => {
      const { study, notes, tags, runs } = from.studies.get(sourceId);
      const uid = uidOf(from, 'studies', sourceId);
      const studyId = idOf(to, 'studies', uid) ?? to.studies.add(study, { notes, tags, uid });
      to.studies.setDeleted(studyId, false);
      return { studyId, runIds: runs.toReversed().map((run) => copyRun(from, run.runId, to, studyId)) };
    }),
  );
}

/** A study with its runs and the data sets that it rests on, as the bytes of one file; and the names of those. */
export function exportOf(archive: Archive, studyId: number): { bytes: Buffer; dataSets: string[] } {
  const copy = new Archive(':memory:');
  try {
    copyStudy(archive, studyId, copy);
    const dataSets = dataSetsOfStudy(archive, studyId);
    for (const dataSet of dataSets) dataSetLibrary(copy).put(dataSet.name, dataSet);
    return { bytes: pack(copy), dataSets: dataSets.map(({ name }) => name) };
  } finally {
    copy.close();
  }
}

export const exportStudy = (archive: Archive, studyId: number): Buffer => exportOf(archive, studyId).bytes;

/** A study file, checked. */
export function readStudy(name: string, bytes: Uint8Array): Draft {
  checkSize(name, bytes.length, maxStudyMegabytes);
  return inFile(name, () => {
    const study = decodeJson(bytes);
    checkStudy(study);
    return study as Draft;
  });
}

/** Takes a study file or an export into the archive. */
export function importFile(archive: Archive, name: string, bytes: Uint8Array): Imported {
  if (!isExport(bytes) && !name.toLowerCase().endsWith('.glulab'))
    return {
      kind: 'study',
      studyId: archive.studies.findOrAdd(readStudy(name, bytes)),
      runIds: [],
      dataSets: [],
    };
  checkSize(name, bytes.length, maxExportMegabytes);
  const source = unpack(name, bytes);
  try {
    const [{ studyId, runs }] = source.studies.list();
    if (runs.some((run) => run.shard))
      refuse(name, {
        en: 'is one part of a run; join all its parts with "glulab merge"',
        de: 'ist nur ein Teil eines Laufs; bitte alle Teile mit „glulab merge“ zusammenfügen',
      });
    return archive.store.write(() => ({
      kind: 'export',
      ...copyStudy(source, studyId, archive),
      dataSets: copyDataSets(source, archive),
    }));
  } catch (error) {
    // The archive's own troubles are explained by now. What is left is a value that its tables would not take.
    if (error instanceof ExplainedError) throw error;
    refuse(name, damaged);
  } finally {
    source.close();
  }
}
