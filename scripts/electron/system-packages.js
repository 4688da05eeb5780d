import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { hasDisplay } from './display.js';

const installer = join(import.meta.dirname, '../install-debian-packages.sh');
const installed = (program) => !spawnSync(program, ['--help']).error;

function missingFor(executable) {
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8' });
  const libraries = stdout?.match(/\S+(?= => not found)/g) ?? [];
  return hasDisplay() || installed('xvfb-run') ? libraries : [...libraries, 'xvfb-run (there is no display)'];
}

/**
 * A Linux without a desktop lacks what Electron needs. Root on Debian, as in a container, gets it installed
 * where `mayInstall` allows; everyone else is told how.
 */
export function requireSystemPackages(executable, mayInstall) {
  if (process.platform !== 'linux') return;
  let missing = missingFor(executable);
  if (missing.length > 0 && mayInstall && process.getuid() === 0 && installed('apt-get')) {
    console.error(`Installing Debian packages, since these are missing: ${missing.join(', ')}.`);
    spawnSync('bash', [installer], { stdio: 'inherit' });
    missing = missingFor(executable);
  }
  if (missing.length > 0)
    throw new Error(
      `Electron needs what is missing here: ${missing.join(', ')}.\nOn Debian or Ubuntu: sudo bash ${installer}`,
    );
}
