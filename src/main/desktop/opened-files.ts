import { basename, resolve } from 'node:path';
import { app } from 'electron';
import { readUserFile } from '@main/files';
import type { Context } from './api/handler';
import { showFailure } from './messages';

export const studyExtensions = ['json', 'glulab'];

/** The study and export files among this process's arguments. */
export const filesInArguments = (): string[] =>
  process.argv
    .slice(1)
    .filter(
      (word) =>
        !word.startsWith('-') && studyExtensions.some((end) => word.toLowerCase().endsWith(`.${end}`)),
    )
    .map((file) => resolve(file));

/**
 * Collects the files that the system asks the app to open: at its start, at a second start, and by macOS's
 * event. They wait for the returned function, which says that the window is listening.
 */
export function collectOpenedFiles(): (context: Context) => void {
  const waiting = filesInArguments();
  let listening: Context | undefined;

  async function deliver(): Promise<void> {
    if (!listening) return;
    const { window, send, preferences } = listening;
    for (const file of waiting.splice(0))
      try {
        send('openFile', { name: basename(file), bytes: await readUserFile(file) });
      } catch (error) {
        const what = { en: 'The file cannot be opened.', de: 'Die Datei lässt sich nicht öffnen.' };
        await showFailure(window, preferences.settings.language, what, error);
      }
  }

  app.on('open-file', (event, file) => {
    event.preventDefault();
    waiting.push(file);
    void deliver();
  });
  app.on('second-instance', (_event, _arguments, _folder, files) => {
    if (Array.isArray(files)) waiting.push(...files.map(String));
    void deliver();
  });
  return (context) => {
    listening = context;
    void deliver();
  };
}
