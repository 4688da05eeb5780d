import { basename, dirname, extname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import type { Archive } from '@main/archive/archive';
import { readUserFile, safeFileName, writeUserFile, type NamedBytes } from '@main/files';
import type { Preferences } from './preferences';

/** Files reach the window, and leave it, only through a dialog in which the user chose them. */
export class FileDialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly preferences: Preferences,
    private readonly archive: Archive,
  ) {}

  private get folder(): string {
    return this.preferences.values.folder ?? app.getPath('documents');
  }

  private filters(extensions: string[]) {
    const all = { en: 'All files', de: 'Alle Dateien' }[this.preferences.values.language];
    const named = { name: extensions.join(', ').toUpperCase(), extensions };
    return [...(extensions.length > 0 ? [named] : []), { name: all, extensions: ['*'] }];
  }

  /** Asks where to save a file, proposing `name`. Null where the user cancels. */
  async chooseTarget(name: string): Promise<string | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder, safeFileName(name)),
      filters: this.filters([extname(name).slice(1)].filter(Boolean)),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return null;
    this.archive.checkNotSelf(filePath);
    this.preferences.change({ folder: dirname(filePath) });
    return filePath;
  }

  /** The contents are made only once there is a place for them. False where the user cancels. */
  async save(name: string, contents: () => Promise<Uint8Array> | Uint8Array): Promise<boolean> {
    const file = await this.chooseTarget(name);
    if (file) await writeUserFile(file, await contents());
    return file !== null;
  }

  async open(extensions: string[]): Promise<NamedBytes | null> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder,
      filters: this.filters(extensions),
      properties: ['openFile'],
    });
    const file = filePaths.at(0);
    if (!file) return null;
    this.preferences.change({ folder: dirname(file) });
    return { name: basename(file), bytes: await readUserFile(file) };
  }
}
