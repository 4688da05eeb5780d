import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { ElectronProcess } from './electron-process';
import { expect, test } from './fixture';

const study = (changes) => ({
  format: 1,
  beams: 20,
  section: { zones: [{ grade: 'VIS-2', lamellae: 6 }] },
  ...changes,
});
const names = async (app) => (await app.call('studies.list')).map(({ name }) => name).sort();
const menuItem = (app, id) =>
  app.main(({ Menu }, id) => {
    const { label, enabled } = Menu.getApplicationMenu().getMenuItemById(id);
    return { label, enabled };
  }, id);

test('the page has no Node, runs no foreign script, and reaches no server', async ({ app, page }) => {
  const requests: string[] = [];
  const server = createServer((request, response) => response.end(String(requests.push(request.url!))));
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const url = `http://127.0.0.1:${server.address().port}/`;
  await fetch(`${url}control`);

  const found = await page.evaluate(async (url) => {
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.injected = true' }));
    const fetched = await fetch(url, { mode: 'no-cors' }).then(
      () => true,
      () => false,
    );
    const opened = window.open(url) !== null;
    location.href = url;
    return { node: typeof window.require, injected: window.injected, fetched, opened };
  }, url);
  expect(found).toEqual({ node: 'undefined', injected: undefined, fetched: false, opened: false });
  // The session refuses too, where no page's policy applies.
  expect(await app.main(({ net }, url) => net.fetch(url).catch(String), url)).toContain(
    'ERR_BLOCKED_BY_CLIENT',
  );
  expect(await app.main(({ window }) => window.webContents.getURL())).toBe('app://glulab/index.html');
  expect(requests).toEqual(['/control']);
  server.close();
});

test('language, theme and the window are remembered', async ({ app }) => {
  await app.menu('de');
  await app.menu('dark');
  expect((await menuItem(app, 'file')).label).toBe('&Datei');
  const bounds = { x: 40, y: 30, width: 1100, height: 700 };
  await app.main(({ window }, bounds) => window.setBounds(bounds), bounds);
  await expect.poll(() => app.page.evaluate(() => innerWidth)).toBe(1100);
  await app.restart();
  await expect(app.page.getByRole('navigation').first()).toContainText('Vergleich');
  expect(await app.page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches)).toBe(true);
  expect(await app.main(({ window }) => window.getBounds())).toEqual(bounds);
});

test('study files open by argument, by a second start and by the menu', async ({ idleApp: app }) => {
  const file = (name) => app.write(`${name} ä.json`, study({ name }));
  await app.start({ args: [file('A')] });
  await expect.poll(() => names(app)).toEqual(['A']);
  expect(await new ElectronProcess({ folder: app.folder, args: [file('B')] }).exited).toBe(0);
  await expect.poll(() => names(app)).toEqual(['A', 'B']);
  await app.answer(file('C'));
  await app.menu('open');
  await expect.poll(() => names(app)).toEqual(['A', 'B', 'C']);
});

test('the File menu exports, writes the job array and backs up', async ({ app }) => {
  expect((await menuItem(app, 'slurm')).enabled).toBe(false);
  const { runId } = await app.run(study({ name: 'Roof' }));
  await app.go({ screen: 'results', runId });
  await expect.poll(async () => (await menuItem(app, 'slurm')).enabled).toBe(true);

  expect(String(await app.saved('job.sbatch', () => app.menu('slurm')))).toMatch(
    /#SBATCH --array.*"name": "Roof"/s,
  );
  await app.saved('roof.glulab', () => app.menu('exportStudy'));
  expect(app.process.dialogs.at(-1)!.defaultPath).toMatch(/Roof\.glulab$/);
  expect(String(await app.saved('backup.sqlite', () => app.menu('backUp')))).toMatch(
    /^SQLite format 3.*Roof/s,
  );

  await app.answer(app.path('archive.db'));
  await app.menu('exportStudy');
  await expect.poll(() => app.process.dialogs.at(-1)!.detail).toContain('is the archive itself');

  await app.call('studies.remove', { studyId: 1 });
  await app.answer(app.path('roof.glulab'));
  await app.menu('open');
  await expect.poll(async () => (await app.call('studies.list'))[0]?.runs[0].beamsDone).toBe(20);
});

test('a run shows on the taskbar, and quitting asks first and pauses it', async ({ app }) => {
  await app.main(({ window }) => void (window.setProgressBar = (share) => (window.share = share)));
  const { studyId } = await app.call('studies.save', { study: study({ name: 'Long', beams: 5_000_000 }) });
  const { runId } = await app.call('runs.start', { studyId });
  await expect.poll(() => app.main(({ window }) => window.share ?? 0)).toBeGreaterThan(0);

  await app.answer('Keep running');
  await app.main(({ app }) => app.quit());
  await expect.poll(() => app.process.dialogs.at(-1)?.message).toBe('A simulation is still running.');
  expect((await app.call('runs.get', { runId })).status).toBe('running');

  await app.answer('Pause and quit');
  await app.main(({ window }) => window.close());
  expect(await app.process.exited).toBe(0);
  await app.start();
  const { status, beamsDone } = await app.call('runs.get', { runId });
  expect(status).toBe('paused');
  expect(beamsDone).toBeGreaterThan(0);
});

test('quitting asks first during a search or a validation, and not after them', async ({ app }) => {
  const close = () => app.main(({ window }) => window.close());
  const search = JSON.parse(readFileSync('resources/searches/gl28c.json', 'utf8'));
  const name = await app.call('searches.add', { search: { ...search, beams: 100_000 } });
  const works = [
    ['searches', { name }, async () => (await app.call('searches.get', { name })).progress],
    ['validation', undefined, () => app.call('validation.running')],
  ];
  for (const [before, [area, input, progress]] of works.entries()) {
    const ended = app.call(`${area}.run`, input ?? {});
    await expect.poll(progress).not.toBeNull();
    await app.answer('Keep running');
    await close();
    await expect.poll(() => app.process.dialogs.length).toBe(before + 1);
    await app.call(`${area}.cancel`, input);
    await ended;
  }
  await close();
  expect(await app.process.exited).toBe(0);
  expect(app.process.dialogs.map(({ message }) => message)).toEqual(
    works.map(() => 'A simulation is still running.'),
  );
  await app.start();
});

test('a field has a context menu, and the window comes back after its page has died', async ({
  app,
  page,
}) => {
  await app.main(({ Menu, window }) => {
    Menu.prototype.popup = function () {
      window.offered = this.items.map(({ label }) => label);
    };
  });
  await app.menu('help');
  await page.getByLabel('Search the manual').click({ button: 'right' });
  await expect.poll(() => app.main(({ window }) => window.offered)).toContain('&Paste');

  await app.main(({ window }) => {
    const { webContents } = window;
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise((loaded) => webContents.once('did-finish-load', () => loaded(true)));
  });
  expect(app.process.dialogs.at(-1)!.message).toContain('will load again');
  const reply = await app.main(({ window }) =>
    window.webContents.executeJavaScript("glulab.call('studies', 'list')"),
  );
  expect(reply).toEqual({ value: [] });
});

test('a damaged archive is explained and left as it is', async ({ idleApp: app }) => {
  const contents = 'not an archive'.repeat(100);
  writeFileSync(app.path('archive.db'), contents);
  const electron = new ElectronProcess({ folder: app.folder, answers: ['Try again', 'Quit'] });
  expect(await electron.exited).toBe(1);
  await expect.poll(() => electron.dialogs.length).toBe(2);
  expect(electron.dialogs[0].detail).toMatch(/archive\.db: the file is damaged.*backup/s);
  expect(readFileSync(app.path('archive.db'), 'utf8')).toBe(contents);
});

test('the app itself allows WebGL in software', async ({ app }) => {
  // Electron 33 would fall back to it unasked; later ones do not.
  expect(await app.main(({ app }) => app.commandLine.hasSwitch('enable-unsafe-swiftshader'))).toBe(true);
});
