import { copyName } from '@core/base/names';
import type { Text } from '@core/base/text';
import { exportedText, importedText } from '@core/data-sets/carried';
import type { RunEntry, StudyEntry } from '@core/results/run';
import { api } from '../api.svelte';
import { t } from '../locales/archive';
import { locale, say } from '../locales/language.svelte';
import { navigation } from '../navigation.svelte';
import { toasts } from '../ui';
import { archive } from './archive.svelte';

export const editStudy = (studyId: number): void => navigation.go({ screen: 'setup', studyId });

/** At its newest run, or at its inputs where it has none. */
export function openStudy({ studyId, runs: [newest] }: StudyEntry): void {
  if (newest) navigation.go({ screen: 'results', runId: newest.runId });
  else editStudy(studyId);
}

export async function runStudy(studyId: number): Promise<void> {
  const { runId } = await api.runs.start({ studyId });
  navigation.go({ screen: 'results', runId });
}

export async function repeatRun(runId: number): Promise<void> {
  navigation.go({ screen: 'results', ...(await api.runs.repeat({ runId })) });
}

export const canResume = ({ status }: RunEntry): boolean => status !== 'running' && status !== 'done';

export async function resumeRun(runId: number): Promise<void> {
  await api.runs.resume({ runId });
  const { route } = navigation;
  if (route.screen !== 'results' || route.runId !== runId) navigation.go({ screen: 'results', runId });
}

export const compareRuns = (runs: RunEntry[]): void =>
  navigation.go({ screen: 'compare', runIds: runs.map((run) => run.runId) });

export const nameOfCopy = (name: string): string =>
  copyName(name, locale.language, {
    isTaken: (each) => !!archive.studies?.some((study) => study.name === each),
    longest: 200,
  });

export async function duplicateStudy({ studyId, name }: StudyEntry): Promise<void> {
  const copy = await api.studies.duplicate({ studyId, name: nameOfCopy(name) });
  editStudy(copy.studyId);
}

function leave(runs: RunEntry[], studyId?: number): void {
  navigation.forget((route) =>
    'runId' in route
      ? runs.some((run) => run.runId === route.runId)
      : studyId !== undefined && 'studyId' in route && route.studyId === studyId,
  );
}

export async function removeStudy({ studyId, name, runs }: StudyEntry): Promise<void> {
  await api.studies.remove({ studyId });
  leave(runs, studyId);
  toasts.show(t('deleted', { name }), { undo: () => api.studies.restore({ studyId }) });
}

export async function removeRun(run: RunEntry): Promise<void> {
  const { runId } = run;
  await api.runs.remove({ runId });
  leave([run]);
  const name = `${run.name}, ${t('runNumber', { runId })}`;
  toasts.show(t('deleted', { name }), { undo: () => api.runs.restore({ runId }) });
}

/** A note with details stays long enough to read them. */
const tell = (done: string, details: Text[]) =>
  details.length > 0
    ? toasts.show(`${done}. ${details.map(say).join(' ')}`, { isLong: true })
    : toasts.show(done);

export async function exportStudy({ studyId, name }: Pick<StudyEntry, 'studyId' | 'name'>): Promise<void> {
  const { bytes, dataSets } = await api.studies.exportFile({ studyId });
  if (await api.app.saveFile({ name: `${name}.glulab`, bytes }))
    tell(t('exported', { name }), dataSets.length > 0 ? [exportedText(dataSets)] : []);
}

/** In bytes. A dropped file is copied between processes whole. */
const largestDrop = 250e6;

/** A study file or an export, dropped on the window or read by the main process. */
export async function importFile(file: File | { name: string; bytes: Uint8Array }): Promise<void> {
  const { name } = file;
  try {
    if (file instanceof File && file.size > largestDrop)
      throw new Error(t('tooLarge', { megabytes: largestDrop / 1e6 }));
    const bytes = file instanceof File ? new Uint8Array(await file.arrayBuffer()) : file.bytes;
    const read = { name, bytes: bytes as Uint8Array<ArrayBuffer> };
    const search = /\.json$/i.test(name) && (await api.searches.importFile(read));
    if (search) return navigation.go({ screen: 'search', ...search });
    const imported = await api.studies.importFile(read);
    await archive.load();
    const study = archive.studyOf(imported);
    if (study) openStudy(study);
    tell(t('imported', { name }), imported.dataSets.map(importedText));
  } catch (error) {
    toasts.error(error, t('notImported', { name }));
  }
}

export async function chooseFile(): Promise<void> {
  const file = await api.app.openFile({ extensions: ['json', 'glulab'] });
  if (file) await importFile(file);
}
