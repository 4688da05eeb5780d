import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import envPaths from 'env-paths';

const cache = envPaths('glulab-build', { suffix: '' }).cache;

/**
 * The path of `name` in the user's cache. Where it is missing, `make` gets an empty folder and returns the
 * path of what it made there, which is then moved into place in one step: nobody ever sees half of it.
 */
export function cached(name, make) {
  const target = join(cache, name);
  if (existsSync(target)) return target;
  mkdirSync(cache, { recursive: true });
  const work = mkdtempSync(join(cache, 'work-'));
  try {
    renameSync(make(work), target);
  } catch (error) {
    // Another checkout may have been faster.
    if (!existsSync(target)) throw error;
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
  return target;
}

/** Runs a program in a folder and returns its output, which is shown only when it fails. */
export function runIn(cwd, program, ...args) {
  const { status, error, stdout, stderr } = spawnSync(program, args, { cwd, encoding: 'utf8' });
  if (status === 0) return stdout;
  throw new Error(
    `${program} ${args.join(' ')} failed:\n${error?.message ?? (stdout + stderr).slice(-2000)}`,
  );
}
