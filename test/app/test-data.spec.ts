import { writeFileSync } from 'node:fs';
import type { App } from './app';
import { expect, test } from './fixture';

/** 60 boards as a German Excel saves them: Windows-1252, semicolons, a title, a row of units and a row of means. */
function boardsFromExcel(): Buffer {
  const german = (value: number, decimals: number) =>
    value.toLocaleString('de', { maximumFractionDigits: decimals });
  const rows = Array.from({ length: 60 }, (_, i) => {
    const [density, knots, modulus] = [
      0.42 + 0.002 * i,
      8 + ((7 * i) % 30),
      11_000 + 70 * i + 90 * ((11 * i) % 13),
    ];
    const strength = modulus / 330 - 0.4 * knots + ((17 * i) % 19);
    return [
      `1.${i + 1}`,
      i % 2 ? 'Güte A' : 'Güte B',
      german(i === 9 ? 4.38 : density, 3),
      knots,
      german(modulus, 0),
      german(strength, 1),
    ].join(';');
  });
  const lines = [
    'Prüfung der Lamellen, März;;;;;',
    ';;;;;',
    'Brett;Güte;Rohdichte;Ästigkeit;Messung 2;Zugfestigkeit',
    ';;g/cm³;%;N/mm²;N/mm²',
    ...rows,
    'Mittelwert;;0,48;22;13.600;41,2',
  ];
  return Buffer.from(lines.join('\r\n'), 'latin1');
}

const button = ({ page }: App, name: string) => page.getByRole('button', { name, exact: true });
const tab = ({ page }: App, name: string) => page.getByRole('tab', { name, exact: true }).click();

async function check(app: App, name: string) {
  await app.expectAccessible();
  await app.screenshot(`test-data-${name}`);
}

async function saveTemplate(app: App, index: number) {
  await button(app, 'Overview and templates').click();
  await button(app, 'Try made-up data').nth(index).click();
  await button(app, 'Save data set').click();
}

test('a German Excel CSV of boards becomes a finished simulation', async ({ app, page }) => {
  await app.go({ screen: 'test-data' });
  await expect(button(app, 'Try made-up data')).toHaveCount(4);
  await check(app, 'overview');
  await saveTemplate(app, 1);
  await tab(app, 'Joints and simulation');
  const joints = Number(
    await page
      .getByRole('group', { name: /tensile strength/ })
      .locator('strong')
      .innerText(),
  );
  await check(app, 'joints');

  writeFileSync(app.path('Lamellen.csv'), boardsFromExcel());
  await app.answer(app.path('Lamellen.csv'));
  await button(app, 'Import a file…').click();
  await expect(page.getByLabel('Unit of Rohdichte')).toHaveValue('g/cm³');
  await expect(page.getByText('2 rows are left out.')).toBeVisible();
  await expect(page.getByText('1 value is implausible')).toBeVisible();
  await page.getByLabel('Meaning of Messung 2').selectOption({ label: 'Dynamic modulus' });
  await expect(page.getByRole('cell', { name: '11,000', exact: true })).toBeVisible();
  await check(app, 'import');
  await button(app, 'Save data set').click();

  await expect(page.getByRole('row', { name: /^Güte A 30 / })).toBeVisible();
  await check(app, 'statistics');
  const figures = await app.saved('figures.csv', async () => {
    await button(app, 'Save table').click();
    await page.getByRole('menuitem', { name: /CSV/ }).click();
  });
  expect(figures.toString()).toContain('Güte B,30,');
  await tab(app, 'Regression');
  await expect(page.getByText('White’s test')).toBeVisible();
  await check(app, 'regression');

  await tab(app, 'Grade and simulation');
  await page.getByLabel('Boards of the simulation').selectOption({ label: 'The measured ones' });
  await page.getByLabel('Finger joints').selectOption({ label: 'Made-up joint tests' });
  await expect(page.getByText(`= ${joints.toFixed(1)} N/mm²`).last()).toBeVisible();
  await check(app, 'grade');
  await page.getByLabel('Lamellae', { exact: true }).fill('8');
  await button(app, 'Simulate').click();

  await expect(page.getByRole('tab', { name: 'Distribution' })).toBeVisible();
  await expect
    .poll(async () => (await app.call('runs.get', { runId: 1 })).status, { timeout: 200_000 })
    .toBe('done');
  const { study, cases } = await app.call('runs.get', { runId: 1 });
  expect(study.joints.tensileStrength).toBe(joints);
  expect(study.grades.Lamellen.measuredBoards).toHaveLength(60);
  expect(study.grades.Lamellen.measuredBoards[0]).toEqual({
    density: 388.3,
    largestKnotRatio: 0.08,
    dynamicModulus: 11_000,
  });
  expect(Math.abs(cases[0].meanModulus / (0.95 * 13_600) - 1)).toBeLessThan(0.03);
  await expect(page.getByRole('group', { name: /5 % quantile/ })).toContainText(cases[0].q05.toFixed(1));
  expect((await app.call('grades.list')).map(({ name }) => name)).toEqual(['Lamellen']);
});

test('a beam as built shows where it fails, and pasted beam tests are laid over its run', async ({
  app,
  page,
}) => {
  await app.go({ screen: 'test-data' });
  await expect(button(app, 'Paste a table…')).toBeVisible();
  const cells = Array.from({ length: 24 }, (_, i) => i + 1);
  const lamella = (number: number, knots: Record<number, string>) => [
    number,
    520,
    15_000,
    ...cells.map((cell) => knots[cell] ?? 0),
  ];
  const grid = [
    ['Lamelle', 'Rohdichte', 'Edyn', ...cells],
    lamella(1, { 3: 'KZ', 11: '0,7', 15: '0,2' }),
    lamella(2, { 7: '0,3', 20: 'KZ' }),
  ];
  await app.main(
    ({ clipboard, window }, text) => (clipboard.writeText(text), window.webContents.paste()),
    grid.map((row) => row.join('\t')).join('\r\n'),
  );
  await button(app, 'Save data set').click();
  await expect(page.getByLabel('Span')).toHaveAttribute('placeholder', '3600');
  await check(app, 'as-built');
  await button(app, 'Simulate').click();
  await expect(page.getByRole('row').nth(1)).toContainText(/1,575\s*Knot, area ratio 0\.70/, {
    timeout: 100_000,
  });
  await expect(page.getByRole('progressbar', { name: 'Simulate' })).toBeHidden({ timeout: 200_000 });
  await check(app, 'failure');

  await button(app, 'Paste a table…').click();
  await page
    .getByLabel('Cells copied from a spreadsheet')
    .fill('Träger\tf_m,g\nA\t91,125\nB\t95,250\nC\t88,375\nD\t97,500');
  await button(app, 'Preview').click();
  await expect(button(app, 'Save data set')).toBeDisabled();
  await check(app, 'question');
  await button(app, 'Decimal comma: 1.234,5').click();
  await page.getByLabel('Name', { exact: true }).fill('<img src=x onerror=alert(1)>');
  await button(app, 'Save data set').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<img src=x onerror=alert(1)>');
  await tab(app, 'Comparison with a run');
  await expect(page.getByText('Tests and simulation differ')).toBeVisible();

  await button(app, 'Rename or delete').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect.poll(() => app.call('dataSets.list')).toHaveLength(1);
  await button(app, 'Undo').click();
  await expect.poll(() => app.call('dataSets.list')).toHaveLength(2);

  await saveTemplate(app, 2);
  await expect(page.getByRole('tab', { name: 'Statistics' })).toBeVisible();
  await app.go({ screen: 'results', runId: 1 });
  await page.getByRole('tab', { name: /tests/i }).click();
  await page.getByLabel('Data set').selectOption('Made-up beam tests');
  await expect(page.getByText('Kolmogorov–Smirnov test')).toBeVisible();
  await check(app, 'agreement');
});
