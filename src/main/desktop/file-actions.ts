import { basename } from 'node:path';
import { joined, text, type Text } from '@core/base/text';
import { exportedText } from '@core/data-sets/carried';
import { exportOf } from '@main/archive/transfer';
import { slurmScript } from '@main/runner/slurm';
import type { Context, Shown } from './api/handler';
import { showFailure } from './messages';
import { studyExtensions } from './opened-files';
import { restoreAndRestart } from './restore-backup';

/** What the File menu does. An action that needs a study is undefined while none is shown. */
export function fileActions(context: Context, shown: Shown) {
  const { archive, files, preferences, send, window } = context;

  const attempt = (failed: Text, action: () => Promise<void>) => () =>
    void action().catch((error: unknown) =>
      showFailure(window, preferences.settings.language, failed, error),
    );

  function saveOfStudy(
    extension: string,
    contents: (studyId: number) => { bytes: Uint8Array; dataSets?: string[] },
  ) {
    if (shown.studyId === undefined && shown.runId === undefined) return undefined;
    return attempt({ en: 'The file was not saved.', de: 'Die Datei wurde nicht gespeichert.' }, async () => {
      const { studyId, name } = archive.studies.get(
        shown.studyId ?? archive.runs.entry(Number(shown.runId)).studyId,
      );
      const notice = [text('The file is saved.', 'Die Datei ist gespeichert.')];
      const isSaved = await files.save(`${name}.${extension}`, () => {
        const { bytes, dataSets = [] } = contents(studyId);
        if (dataSets.length > 0) notice.push(exportedText(dataSets));
        return bytes;
      });
      if (isSaved) send('notice', joined(notice, ' '));
    });
  }

  return {
    open: attempt(
      { en: 'The file cannot be opened.', de: 'Die Datei lässt sich nicht öffnen.' },
      async () => {
        const file = await files.open(studyExtensions);
        if (file) send('openFile', file);
      },
    ),

    exportStudy: saveOfStudy('glulab', (studyId) => exportOf(archive, studyId)),

    slurm: saveOfStudy('sbatch', (studyId) => ({
      bytes: new TextEncoder().encode(slurmScript(archive.studies.get(studyId).study)),
    })),

    backUp: attempt(
      { en: 'The archive was not backed up.', de: 'Das Archiv wurde nicht gesichert.' },
      async () => {
        // Swedish writes a local date as ISO 8601 does.
        const file = await files.chooseTarget(`Glulab ${new Date().toLocaleDateString('sv')}.sqlite`);
        if (!file) return;
        archive.backUp(file);
        send('notice', {
          en: `The archive is backed up as ${basename(file)}.`,
          de: `Das Archiv ist als ${basename(file)} gesichert.`,
        });
      },
    ),

    restore: () => void restoreAndRestart(context),
  };
}
