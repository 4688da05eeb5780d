// Builds out/ unless it is newer than the sources. With --quiet it speaks only when the build fails, and it
// never writes to standard output, which belongs to the command that follows.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import './build-kernels.js';
import { newestChange } from './newest-change.js';

const inRoot = (path) => join(import.meta.dirname, '..', path);
const inputs = ['src', 'resources', 'docs', 'package.json', 'electron.vite.config.ts'];
const stamp = inRoot('out/.built');

if (inputs.some((path) => newestChange(inRoot(path)) > newestChange(stamp))) {
  const build = spawnSync(
    process.execPath,
    [inRoot('node_modules/electron-vite/bin/electron-vite.js'), 'build'],
    {
      cwd: inRoot('.'),
      encoding: 'utf8',
    },
  );
  if (build.status !== 0 || !process.argv.includes('--quiet'))
    process.stderr.write(build.stdout + build.stderr);
  if (build.status !== 0) process.exit(1);
  writeFileSync(stamp, '');
}
