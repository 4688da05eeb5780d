// Pictures a screen in both languages and themes: npm run screenshot -- [--offline-electron] SCREEN [STUDY.json]
// SCREEN is a name, or a route as JSON. The study is run first, for the screens that show a run.
import { playwright } from './electron/playwright.js';
import { script } from './electron/script.js';

await script((args) => playwright('screenshot', [], { GLULAB_SCREENSHOT: JSON.stringify(args) }));
