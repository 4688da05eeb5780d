import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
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
