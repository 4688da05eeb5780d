// Runs test/app/NAME.tool.ts on the real window: npm run tool -- [--offline-electron] NAME [ARGUMENTS]
import { playwright } from './electron/playwright.js';
import { script } from './electron/script.js';

await script(([name, ...args]) =>
  playwright('tool', [`/${name}.tool.ts`], { GLULAB_TOOL_ARGUMENTS: JSON.stringify(args) }),
);
