import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { logo } from '../support/logo';
import { expect, test } from './fixture';

const name = '<img src=x onerror=alert(1)>';
const study = {
  format: 1,
  name,
  beams: 80,
  section: { zones: [{ grade: 'VIS-2', lamellae: 8 }] },
  sweep: { 'joints.tensileStrength': [20, 35] },
};

test("a run's report is previewed and saved in each format", async ({ app, page }) => {
  const { runId, cases } = await app.run(study);
  await app.go({ screen: 'report', runId });
  const preview = page.frameLocator('iframe');
  await expect(preview.locator('h1')).toHaveText(name);
  await expect(preview.locator('img')).toHaveCount(0);
  await app.expectAccessible();

  await page.getByRole('main').getByRole('radio', { name: 'Deutsch' }).check();
  await page.getByLabel('Case shown in detail').selectOption({ index: 1 });
  await expect(preview.getByText(/^Fall 2: /).first()).toBeVisible();
  const saved = (file, button) => app.saved(file, () => page.getByRole('button', { name: button }).click());

  await saved('report.pdf', 'Save as PDF');
  const words = execFileSync('pdftotext', [app.path('report.pdf'), '-'], { encoding: 'utf8' });
  const q05 = cases[1].q05.toFixed(1).replace('.', ',');
  for (const part of [name, q05, 'Der schwächste Träger', 'ersetzt nicht die Prüfungen'])
    expect(words).toContain(part);

  const lines = String(await saved('beams.csv', 'CSV'))
    .trimEnd()
    .split('\r\n');
  expect(lines).toHaveLength(1 + 160);
  expect(lines[0]).toMatch(/^\ufeffFall;Träger;/);
  expect(String(await saved('run.xlsx', 'XLSX'))).toContain('xl/worksheets/sheet3.xml');

  const html = String(await saved('report.html', 'Save as HTML'));
  const options = [
    '--db',
    app.path('archive.db'),
    '--language',
    'de',
    '--case',
    '2',
    '--out',
    app.path('cli.html'),
  ];
  execFileSync(process.execPath, ['out/main/cli.js', 'report', String(runId), ...options]);
  expect(readFileSync(app.path('cli.html'), 'utf8')).toBe(html);

  // axe cannot run in the preview, which allows no script, so the page takes the window's place.
  await page.evaluate((html) => {
    const report = new DOMParser().parseFromString(html, 'text/html');
    document.documentElement.replaceWith(report.documentElement);
  }, html);
  await app.expectAccessible();
});

const firstPageOf = (file) =>
  execFileSync('pdftotext', ['-l', '1', file, '-'], { encoding: 'utf8' }).replace(/\s+/g, ' ');

test('the letterhead is edited beside its preview, and remembered', async ({ app }) => {
  const { runId } = await app.run({ ...study, beams: 5, sweep: undefined });
  await app.go({ screen: 'report', runId });
  let { page } = app;
  const preview = page.frameLocator('iframe');
  await page.getByLabel('Company').fill('<b>Holz KG\nWeg 1');
  await page.getByLabel('Project').fill('<i>Hall 3');
  await page.getByLabel('Author').fill('x'.repeat(81));
  await expect(page.getByText('Author: must have at most 80 characters')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Save as PDF' })).toBeDisabled();
  await page.getByLabel('Author').fill('A. Muster');
  await expect(preview.locator('header')).toContainText(/<b>Holz KG\s*Weg 1.*<i>Hall 3.*A\. Muster/s);

  const chooseLogo = async (bytes) => {
    writeFileSync(app.path('logo.png'), bytes);
    await app.answer(app.path('logo.png'));
    await page.getByRole('button', { name: 'Choose a logo' }).click();
  };
  await chooseLogo('<svg/>');
  await expect(page.getByText('logo.png: is no PNG or JPEG picture')).toBeVisible();
  await chooseLogo(logo.png);
  await expect(preview.locator('img')).toHaveJSProperty('naturalWidth', 12);

  await app.saved('r.pdf', () => page.getByRole('button', { name: 'Save as PDF' }).click());
  expect(firstPageOf(app.path('r.pdf'))).toContain(`${name} · <i>Hall 3 · <b>Holz KG`);
  expect(execFileSync('pdfimages', ['-list', app.path('r.pdf')], { encoding: 'utf8' })).toMatch(
    /image +12 +4/,
  );

  await app.restart();
  ({ page } = app);
  await app.go({ screen: 'report', runId });
  await expect(page.getByLabel('Project')).toHaveValue('<i>Hall 3');
  const search = await app.call('searches.add', {
    search: {
      format: 1,
      name: 'Small',
      section: { width: 100, lamellaThickness: 30, lamellae: 8 },
      target: { strength: 20 },
      supply: [
        { grade: 'T14', price: 260 },
        { grade: 'T26', price: 390 },
      ],
      beams: 1000,
    },
  });
  await app.call('searches.run', { name: search });
  await app.go({ screen: 'search', name: search });
  await page.getByRole('button', { name: /^Report and export/ }).click();
  await page.getByRole('menuitem', { name: 'Report: preview and letterhead' }).click();
  await expect(page.getByLabel('Company')).toHaveValue('<b>Holz KG\nWeg 1');
  await expect(page.getByLabel('Project')).toHaveValue('');
  const cover = page.frameLocator('iframe').locator('.cover');
  await expect(cover.getByRole('img', { name: /^Section 100 × 240 mm/ })).toBeVisible();
  await page.getByRole('button', { name: 'Remove the logo' }).click();
  await expect(cover.locator('img')).toHaveCount(0);
  await app.saved('s.pdf', () => page.getByRole('button', { name: 'Save as PDF' }).click());
  expect(firstPageOf(app.path('s.pdf'))).toMatch(/Holz KG.*Which layup.*The cheapest layup.*Signature/);
});

test('the first page holds five zones and the longest texts, in German', async ({ app }) => {
  const long = (letters, start = '') =>
    `${start}${'Brettschichtholz aus Oberammergau, '.repeat(6)}`.slice(0, letters).trim();
  const { grades } = (await app.run({ ...study, beams: 1, sweep: undefined })).study;
  const zones = [2, 2, 7, 2, 2].map((lamellae, at) => ({
    lamellae,
    grade: long(100, `${at} `),
    ...(at !== 2 && { jointStrength: 25 + at }),
  }));
  const { runId } = await app.run({
    format: 1,
    name: long(200),
    beams: 10,
    targetClass: 'GL32c',
    section: { lamellaThickness: 40, zones },
    test: { span: 10_810 },
    joints: { tensileStrength: 28.571, cov: 0.15, leastStagger: 300 },
    grades: Object.fromEntries([
      ['EDYN-2', { ...grades['VIS-2'], name: 'EDYN-2' }],
      ...zones.map(({ grade }) => [grade, { ...grades['VIS-2'], name: grade }]),
    ]),
  });
  const texts = { company: Array(6).fill(long(70)).join('\n'), project: long(120), author: long(80) };
  await app.call('letterhead.change', { subject: { runId }, texts });
  await app.saved('r.pdf', () => app.call('reports.save', { runId, language: 'de', format: 'pdf' }));
  const first = firstPageOf(app.path('r.pdf'));
  for (const part of ['Frage', 'GL32c?', 'Antwort', 'Zwischenzone', '= 40 N/mm²', 'Unterschrift', 'Geprüft'])
    expect(first).toContain(part);
  expect(execFileSync('pdftotext', [app.path('r.pdf'), '-'], { encoding: 'utf8' })).not.toContain('EDYN-2');

  await app.go({ screen: 'results', runId });
  await app.page.getByRole('tab', { name: 'Inputs' }).click();
  await expect(app.page.getByRole('tabpanel')).toContainText(/m,j,k\s=\s40\sN/);
  await expect(app.page.getByRole('tabpanel')).not.toContainText('EDYN-2');
});
