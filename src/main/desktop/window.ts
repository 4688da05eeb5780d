import { join } from 'node:path';
import { app, BrowserWindow, nativeTheme, screen, type Rectangle } from 'electron';
import icon from '@resources/icons/icon.png?asset';
import type { Preferences } from './preferences';

/** The bounds moved and shrunk into the nearest screen, since the one they were on may be gone. */
function onScreen(bounds: Rectangle): Rectangle {
  const area = screen.getDisplayMatching(bounds).workArea;
  const width = Math.min(bounds.width, area.width);
  const height = Math.min(bounds.height, area.height);
  const x = Math.min(Math.max(bounds.x, area.x), area.x + area.width - width);
  const y = Math.min(Math.max(bounds.y, area.y), area.y + area.height - height);
  return { x, y, width, height };
}

function firstBounds(): Rectangle {
  const area = screen.getPrimaryDisplay().workArea;
  const [width, height] = [1440, 900];
  const centre = (start: number, room: number) => start + Math.round(room / 2);
  return { x: centre(area.x, area.width - width), y: centre(area.y, area.height - height), width, height };
}

/** The one window, sandboxed, where the user left it. */
export function createWindow(preferences: Preferences): BrowserWindow {
  const window = new BrowserWindow({
    ...onScreen(preferences.values.bounds ?? firstBounds()),
    minWidth: 960,
    minHeight: 600,
    title: 'Glulab',
    // Windows and macOS take the icon from the executable.
    ...(process.platform === 'linux' && { icon }),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#14181c' : '#f5f6f7',
    webPreferences: {
      preload: join(import.meta.dirname, '../preload/index.cjs'),
      sandbox: true,
      contextIsolation: true,
      spellcheck: false,
    },
  });
  if (preferences.values.maximized) window.maximize();
  window.on('close', () =>
    preferences.change({ bounds: window.getNormalBounds(), maximized: window.isMaximized() }),
  );
  return window;
}

export function raiseAtSecondStart(window: BrowserWindow): void {
  app.on('second-instance', () => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
}
