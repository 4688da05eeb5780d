import { dialog, shell } from 'electron';
import type { Language, Text } from '@core/text';
import { Archive, defaultArchiveFile } from '@main/archive/archive';
import { problemLines } from './messages';

const words = {
  message: { en: 'The archive cannot be opened.', de: 'Das Archiv lässt sich nicht öffnen.' },
  advice: {
    en: 'To go on with a backup, put it in the place of this file. To start an empty archive, rename this file. Then try again.',
    de: 'Um mit einer Sicherung weiterzuarbeiten, legen Sie sie an die Stelle dieser Datei. Für ein leeres Archiv benennen Sie diese Datei um. Versuchen Sie es dann erneut.',
  },
  quit: { en: 'Quit', de: 'Beenden' },
  retry: { en: 'Try again', de: 'Erneut versuchen' },
  reveal: { en: 'Show the file', de: 'Datei anzeigen' },
} satisfies Record<string, Text>;

/** A full disk or a busy archive must not keep the user from reading it. */
function purgeIfPossible(archive: Archive): void {
  try {
    archive.purge();
  } catch (error) {
    console.error(error);
  }
}

/** Opens the user's archive, or says why not until that is mended. Null where the user gives up. */
export async function openArchive(language: Language): Promise<Archive | null> {
  const file = defaultArchiveFile();
  const choices = ['quit', 'retry', 'reveal'] as const;
  for (;;) {
    try {
      const archive = new Archive(file);
      purgeIfPossible(archive);
      return archive;
    } catch (error) {
      const { response } = await dialog.showMessageBox({
        type: 'error',
        title: 'Glulab',
        message: words.message[language],
        detail: `${problemLines(error, language)}\n\n${words.advice[language]}`,
        buttons: choices.map((choice) => words[choice][language]),
        cancelId: 0,
        noLink: true,
      });
      if (choices[response] === 'quit') return null;
      if (choices[response] === 'reveal') shell.showItemInFolder(file);
    }
  }
}
