// npm runs this after `npm ci`, before it packs, and in its clone of a git URL. It builds the command line.
import { execSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
// Standard output belongs to npm, which may be printing JSON.
const run = (command) => execSync(command, { cwd: root, stdio: ['ignore', 2, 2] });

// With `npm install --global GIT_URL`, npm hands --global on to the install inside its temporary clone. That one
// then leaves out the build tools, and links the clone to where the package is about to be unpacked.
const {
  npm_config_global: global,
  npm_config_global_prefix: prefix = '',
  _PACOTE_NO_PREPARE_: inClone,
} = process.env;
if (global === 'true' && inClone) {
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules/glulab');
  if (
    lstatSync(target, { throwIfNoEntry: false })?.isSymbolicLink() &&
    realpathSync(target) === realpathSync(root)
  ) {
    rmSync(target);
    mkdirSync(target);
  }
}
if (!existsSync(join(root, 'node_modules')))
  run('npm ci --global=false --prefix=. --include=dev --ignore-scripts --no-audit --no-fund');

run('node scripts/build.js --quiet --main');
