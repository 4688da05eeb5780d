// Tests the packaged app and the installed command line: npm run test:package -- [--offline-electron]
import { playwright } from './electron/playwright.js';
import { script } from './electron/script.js';

await script((args) => playwright('package', args));
