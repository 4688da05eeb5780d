import { nativeTheme } from 'electron';
import type { Archive } from '@main/archive/archive';
import { Runner } from '@main/runner/runner';
import type { Context, Shown } from './api/handler';
import { FileDialogs } from './file-dialogs';
import { launchWorker } from './launch';
import { setMenu } from './menu';
import type { Preferences } from './preferences';
import { printing } from './printing';
import { createWindow } from './window';

/** Makes the window and the runner, and ties them together. */
export function createContext(
  archive: Archive,
  preferences: Preferences,
  onListening: (context: Context) => void,
): Context {
  nativeTheme.themeSource = preferences.settings.theme;
  const window = createWindow(preferences);
  let shown: Shown = {};

  const context: Context = {
    archive,
    runner: new Runner(archive, launchWorker),
    window,
    files: new FileDialogs(window, preferences, archive),
    preferences,
    printing,
    send(name, payload) {
      if (!window.isDestroyed()) window.webContents.send(`event:${name}`, payload);
    },
    changeSettings({ language = preferences.settings.language, theme = preferences.settings.theme }) {
      preferences.change({ language, theme });
      nativeTheme.themeSource = theme;
      setMenu(context, shown);
      context.send('settings', preferences.settings);
    },
    show(now) {
      if (now.studyId !== shown.studyId || now.runId !== shown.runId) setMenu(context, now);
      shown = now;
      onListening(context);
    },
  };
  setMenu(context, shown);
  return context;
}
