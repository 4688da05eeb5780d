import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isInstalled } from '../../scripts/npm.js';
import { workspace } from '../support/cli';

test('the lock file keeps npm 10 from compiling SQLite', () => {
  const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  expect(packages['node_modules/better-sqlite3'].gypfile, 'run scripts/mark-prebuilt.js').toBe(false);
});

test('packages are installed again when one is missing or outdated, but not for another system', () => {
  const { folder, path, write } = workspace();
  const packages = { '': {}, a: { version: '2' }, forMacOs: { version: '1', optional: true } };
  write('package-lock.json', { packages });
  expect(isInstalled(folder)).toBe(false);
  mkdirSync(path('node_modules'));
  const having = (packages) => write('node_modules/.package-lock.json', { packages }) && isInstalled(folder);
  expect(having({})).toBe(false);
  expect(having({ a: { version: '1' } })).toBe(false);
  expect(having({ a: { version: '2' } })).toBe(true);
});

test('run.js names the scripts when it is given none', () => {
  const { status, stderr } = spawnSync(process.execPath, ['run.js'], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringMatching(/Scripts: .*start/) });
});

test('the commands in the README fit every shell', () => {
  const text = readFileSync('README.md', 'utf8');
  const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
  const commands = [...text.matchAll(/(?:^|`)((?:node|npm|npx) [^`\n]*)/gm)].map(([, command]) => command);
  expect(commands).toContain('node run.js start');
  for (const command of commands) {
    // No &&, comment, quote or lone --, and no npm, which PowerShell runs as a script.
    expect(command).toMatch(/^node run\.js( (--)?\w[\w:./-]*)+$/);
    expect(scripts).toHaveProperty([command.split(' ')[2]]);
  }
});
