import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { expect, test } from '../app/fixture';
import { drawn, isCrack } from '../app/inspector-view';

const study = { ...JSON.parse(readFileSync('resources/examples/reference-beam.json', 'utf8')), beams: 100 };

test('the packaged Linux app simulates and shows a run without a graphics card, and has a command', async ({
  idleApp: app,
}) => {
  test.skip(process.platform !== 'linux');
  execFileSync(process.execPath, ['scripts/package.js', '--dir']);
  // Away from the checkout, no module can be found there by accident.
  const installed = (name = '') => app.path(`Jörg's Programme/${name}`);
  cpSync('dist/linux-unpacked', installed(), { recursive: true });
  expect(existsSync(installed('resources/app.asar'))).toBe(true);
  expect(existsSync(installed('resources/app'))).toBe(false);

  await app.start({ executable: installed('glulab-desktop'), graphics: ['--disable-gpu'] });
  const run = await app.run(study);
  expect(run.status).toBe('done');
  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  await app.page.getByRole('region', { name: 'Recent runs' }).getByText(study.name).click();
  await app.page.getByRole('button', { name: 'Weakest beam' }).first().click();
  await expect.poll(async () => (await drawn(app.page)).where(isCrack).length).toBeGreaterThan(0);
  const { page } = await app.call('reports.preview', { runId: run.runId, language: 'en' });
  expect(page).toContain('Side view to scale');

  await app.page.getByRole('button', { name: 'About Glulab' }).click();
  await app.page.getByText(/\d+ packages/).click();
  await expect(app.page.getByText('better-sqlite3').first()).toBeVisible();
  const licences = await app.call('app.licences');
  expect(licences.map(({ name }) => name)).toEqual(expect.arrayContaining(['three', 'saxen', 'seedrandom']));
  expect(licences.filter(({ text }) => !/permission|licen[cs]e/i.test(text ?? ''))).toEqual([]);
  const line = await app.page.locator('code', { hasText: '--help' }).innerText();
  await app.page.getByRole('button', { name: 'Copy' }).first().click();
  await expect.poll(() => app.page.evaluate(() => navigator.clipboard.readText())).toBe(line);
  await app.kill();

  // The line that About shows works as it stands. The command needs no display.
  const options = { encoding: 'utf8', env: { PATH: '/usr/bin:/bin' } } as const;
  expect(execFileSync('sh', ['-c', line], options)).toContain('Usage: glulab');
  symlinkSync(installed('resources/bin/glulab'), app.path('glulab'));
  const calling =
    (program, ...first) =>
    (...args) =>
      JSON.parse(
        execFileSync(program, [...first, ...args, '--db', app.path('archive.db'), '--json'], options),
      );
  const packaged = calling(app.path('glulab'));
  const checkout = calling(process.execPath, 'out/main/cli.js');
  expect(spawnSync(app.path('glulab'), ['run', 'missing.json'], options).status).toBe(2);

  // Both command lines read what the window stored, and compute the same.
  for (const glulab of [packaged, checkout]) {
    const [stored] = glulab('show', String(run.runId)).cases;
    const [computed] = glulab('run', app.write('Träger 1.json', study)).cases;
    expect(stored.beams).toBe(100);
    expect(stored.mean).toBeCloseTo(computed.mean, 6);
  }
});
