import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';

// A user's shell: the system's Node, and nothing of the npm script that runs this test but npm's own settings.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_(local_prefix|loglevel)|NODE$|INIT_CWD)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((path) => !path.includes('node_modules'))
    .join(delimiter),
};

let folder: string;
test.beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), 'glulab-install-'))));
test.afterEach(() => rmSync(folder, { recursive: true, force: true }));

const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

function installAndRun(source: string) {
  run(
    folder,
    'npm',
    'install',
    '--global',
    '--prefix',
    join(folder, 'prefix'),
    '--no-audit',
    '--no-fund',
    source,
  );
  const glulab = (...args) =>
    spawnSync(join(folder, 'prefix/bin/glulab'), [...args, '--db', 'archive.db'], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
  const study = JSON.parse(readFileSync('resources/examples/reference-beam.json', 'utf8'));
  writeFileSync(join(folder, 'study.json'), JSON.stringify({ ...study, beams: 50 }));

  const { status, stdout, stderr } = glulab('run', 'study.json', '--json');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(JSON.parse(stdout).cases[0]).toMatchObject({ beams: 50, unsolved: 0 });
  expect(glulab('run', 'missing.json').status).toBe(2);
}

test('glulab runs when installed from a tarball', () => {
  const [{ filename }] = JSON.parse(run(resolve('.'), 'npm', 'pack', '--json', '--pack-destination', folder));
  installAndRun(join(folder, filename));
});

test('glulab runs when installed from a git URL', () => {
  // A repository of the working files, so that the test sees what is not committed yet.
  const repository = join(folder, 'repository');
  const ignored = ['.git', 'node_modules', 'out', 'dist', 'test-results', 'screenshots'].map((name) =>
    resolve(name),
  );
  cpSync(resolve('.'), repository, { recursive: true, filter: (path) => !ignored.includes(path) });
  run(repository, 'git', 'init');
  run(repository, 'git', 'add', '--all');
  run(
    repository,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.org',
    'commit',
    '--quiet',
    '--message=Test',
  );
  installAndRun(`git+${pathToFileURL(repository)}`);
});
