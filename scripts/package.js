// Packs the built app for this system into dist/: npm run package -- [--dir] [--offline-electron]
// With --dir, and with the offline Electron, it makes the unpacked app and no installer.
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'electron-builder';
import config from '../electron-builder.config.js';
import { wantsOffline } from './electron/command.js';
import { offlineAddon, offlineRuntime } from './electron/offline-runtime.js';
import { script } from './electron/script.js';

const offlineConfig = () => ({
  electronDist: offlineRuntime(),
  electronVersion: '33.2.1',
  afterPack({ appOutDir }) {
    const resources = join(appOutDir, 'resources');
    rmSync(join(resources, 'app'), { recursive: true });
    const prebuild = 'app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node';
    // Removed first: it may be a hard link into node_modules.
    rmSync(join(resources, prebuild));
    copyFileSync(offlineAddon(), join(resources, prebuild));
  },
});

await script(async (args) => {
  await build({
    projectDir: join(import.meta.dirname, '..'),
    dir: wantsOffline() || args.includes('--dir'),
    config: { ...config, ...(wantsOffline() && offlineConfig()) },
  });
});
