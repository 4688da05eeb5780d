// Tests the real window: npm run test:app -- [--offline-electron] [PLAYWRIGHT'S ARGUMENTS]
import { playwright } from './electron/playwright.js';
import { script } from './electron/script.js';

await script((args) => playwright('app', args));
