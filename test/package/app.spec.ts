import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { expect, test } from '../app/fixture';

const study = { ...JSON.parse(readFileSync('resources/examples/reference-beam.json', 'utf8')), beams: 100 };

test('the packaged Linux app simulates, stores and shows a run', async ({ idleApp: app }) => {
  test.skip(process.platform !== 'linux');
  execFileSync(process.execPath, ['scripts/package.js', '--dir']);
  // Away from the checkout, no module can be found there by accident.
  cpSync('dist/linux-unpacked', app.path('app'), { recursive: true });
  expect(existsSync(app.path('app/resources/app.asar'))).toBe(true);
  expect(existsSync(app.path('app/resources/app'))).toBe(false);

  await app.start({ executable: app.path('app/glulab-desktop') });
  const run = await app.run(study);
  expect(run.status).toBe('done');
  await app.page.getByRole('button', { name: 'About Glulab' }).click();
  await expect(app.page.getByText('better-sqlite3').first()).toBeVisible();
  const { page } = await app.call('reports.preview', { runId: run.runId, language: 'en' });
  expect(page).toContain('Side view to scale');
  await app.kill();

  // The checkout's command line reads what the package stored, and computes the same.
  const glulab = (...args) =>
    JSON.parse(
      execFileSync(process.execPath, ['out/main/cli.js', ...args, '--db', app.path('archive.db'), '--json'], {
        encoding: 'utf8',
      }),
    );
  const [stored] = glulab('show', String(run.runId)).cases;
  const [computed] = glulab('run', app.write('study.json', study)).cases;
  expect(stored.beams).toBe(100);
  expect(stored.mean).toBeCloseTo(computed.mean, 6);
});
