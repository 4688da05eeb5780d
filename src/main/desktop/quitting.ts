import { app, dialog } from 'electron';
import type { Text } from '@core/base/text';
import type { Context } from './api/handler';

const words = {
  message: { en: 'A simulation is still running.', de: 'Eine Simulation läuft noch.' },
  detail: {
    en: 'The results so far are kept. You can resume a run or a search after the next start.',
    de: 'Die bisherigen Ergebnisse bleiben erhalten. Einen Lauf oder eine Suche können Sie nach dem nächsten Start fortsetzen.',
  },
  stay: { en: 'Keep running', de: 'Weiterrechnen' },
  quit: { en: 'Pause and quit', de: 'Anhalten und beenden' },
} satisfies Record<string, Text>;

/** Closing the window ends the app: after a question if a simulation is going on, and with its beams stored. */
export function quitWithCare({ window, runner, archive, preferences }: Context): void {
  let state: 'open' | 'asking' | 'confirmed' = 'open';

  window.on('close', async (event) => {
    if (!runner.busy || state === 'confirmed') return;
    event.preventDefault();
    if (state === 'asking') return;
    state = 'asking';
    const { language } = preferences.settings;
    const { response } = await dialog.showMessageBox(window, {
      type: 'question',
      title: 'Glulab',
      message: words.message[language],
      detail: words.detail[language],
      buttons: [words.stay[language], words.quit[language]],
      defaultId: 0,
      cancelId: 0,
      noLink: true,
    });
    state = response === 1 ? 'confirmed' : 'open';
    if (state === 'confirmed') window.close();
  });

  window.on('closed', () => app.quit());
  app.once('will-quit', async (event) => {
    event.preventDefault();
    try {
      await runner.close();
      archive.close();
    } finally {
      app.exit();
    }
  });
}
