import { app, session } from 'electron';
import { origin } from './pages';

const local = [`${origin}/`, 'data:', 'blob:', 'devtools:'];
const permitted = ['clipboard-read', 'clipboard-sanitized-write', 'fullscreen'];

/** Keeps every page where it is, and off the network. */
export function confinePages(): void {
  const { defaultSession } = session;
  // The spell checker downloads a dictionary for each language it is given.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !local.some((start) => url.startsWith(start)) }),
  );
  defaultSession.setPermissionCheckHandler((_page, permission) => permitted.includes(permission));
  defaultSession.setPermissionRequestHandler((_page, permission, answer) =>
    answer(permitted.includes(permission)),
  );
  app.on('web-contents-created', (_event, page) => {
    page.on('will-navigate', (event) => event.preventDefault());
    page.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}
