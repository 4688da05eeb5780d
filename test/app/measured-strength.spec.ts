import { writeFileSync } from 'node:fs';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import type { App } from './app';
import { expect, test } from './fixture';

const button = ({ page }: App, name: string) => page.getByRole('button', { name, exact: true });

/** The same 100 boards each time, with their strengths times a factor. */
function boards(factor: number): string {
  const score = (i: number, step: number) => normalQuantile((((i * step) % 100) + 0.5) / 100, 0, 1);
  const rows = Array.from({ length: 100 }, (_, i) =>
    [460 + 35 * score(i, 37), 13_500 + 1700 * score(i, 11), factor * 38 * Math.exp(0.3 * score(i, 1))]
      .map(Math.round)
      .join(';'),
  );
  return ['Density [kg/m³];Dynamic modulus [N/mm²];Tensile strength [N/mm²]', ...rows].join('\n');
}

async function glulamOf(app: App, name: string, factor: number, runId: number) {
  const { page } = app;
  await app.go({ screen: 'test-data' });
  writeFileSync(app.path(`${name}.csv`), boards(factor));
  await app.answer(app.path(`${name}.csv`));
  await button(app, 'Import a file…').click();
  await button(app, 'Save data set').click();
  await page.getByRole('tab', { name: 'Grade and simulation' }).click();
  const shown = async (label: RegExp) =>
    Number(await page.getByRole('group', { name: label }).locator('strong').innerText());
  expect(Math.abs((await shown(/Simulated boards/)) / (await shown(/Tested boards/)) - 1)).toBeLessThan(0.03);
  await app.expectAccessible();
  await app.screenshot('measured-strength-grade');
  await page.getByLabel('Finger joints').selectOption({ label: 'Made-up joint tests' });
  await page.getByLabel('Lamellae', { exact: true }).fill('8');
  await button(app, 'Simulate').click();
  await expect(page.getByRole('tab', { name: 'Distribution' })).toBeVisible();
  await expect
    .poll(async () => (await app.call('runs.get', { runId })).status, { timeout: 200_000 })
    .toBe('done');
  const { q05 } = (await app.call('runs.get', { runId })).cases[0];
  await expect(page.getByRole('group', { name: /5 % quantile/ })).toContainText(q05.toFixed(1));
  return q05;
}

test('weaker measured boards give weaker glulam, and the result says how far to trust it', async ({
  app,
  page,
}) => {
  // With tested joints: the model's own are so weak that they, not the boards, would decide.
  await app.go({ screen: 'test-data' });
  await button(app, 'Try made-up data').nth(1).click();
  await button(app, 'Save data set').click();
  await expect(page.getByRole('tab', { name: 'Joints and simulation' })).toBeVisible();
  const strong = await glulamOf(app, 'Strong', 1, 1);
  const weak = await glulamOf(app, 'Weak', 0.75, 2);
  // The joints are the same in both, and break some of the beams.
  expect(weak / strong).toBeLessThan(0.93);
  expect(weak / strong).toBeGreaterThan(0.75);

  await page
    .getByText(/Size of your samples: .* \(100 boards, \d+ joints\) · Model against real tests: .*bias/)
    .click();
  await expect(page.getByRole('table', { name: /How far to trust/ })).toContainText('published series');
  await app.expectAccessible();
  // An open fold stays open when the language changes.
  await app.setLanguage('de');
  await expect(page.getByText(/Umfang Ihrer Stichproben: /)).toBeVisible();
  await expect(page.getByRole('table', { name: /Wie verlässlich/ })).toContainText('100 Bretter');
  await app.screenshot('measured-strength-result');
});

test('a data sheet makes a grade, and a stored grade says that its strength was not fitted', async ({
  app,
  page,
}) => {
  const stored = {
    name: 'Alt',
    density: { kind: 'normal', mean: 420, sd: 40 },
    largestKnotRatio: { kind: 'normal', mean: 0.25, sd: 0.05 },
    reference: { tensileStrength: 17, meanModulus: 12_000 },
  };
  await app.call('grades.save', { grade: stored });
  await app.setLanguage('de');
  await app.go({ screen: 'grades', name: 'Alt' });
  await expect(page.getByText('Die Festigkeit ist nicht angepasst: Die gemessenen 17 N/mm²')).toBeVisible();

  await button(app, 'Aus Datenblatt…').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Name der Sortierklasse').fill('Lieferant');
  await dialog.getByLabel(/Zugfestigkeit/).fill('19,5');
  await dialog.getByLabel(/E-Modul/).fill('12,5');
  await dialog.getByLabel(/Rohdichte/).fill('380');
  await button(app, 'Sortierklasse erstellen').click();
  await expect(dialog.getByLabel(/E-Modul/)).toHaveAttribute('aria-invalid', 'true');
  await app.expectAccessible();
  await app.screenshot('measured-strength-sheet');
  await dialog.getByLabel(/E-Modul/).fill('12500');
  await button(app, 'Sortierklasse erstellen').click();
  await expect(page.getByRole('heading', { name: 'Lieferant' })).toBeVisible();
  const made = (await app.call('grades.list')).find(({ name }) => name === 'Lieferant');
  expect(made.strengthBasis).toEqual({ source: 'data-sheet', strength: 19.5 });

  await app.go({ screen: 'validation' });
  await expect(page.getByRole('table', { name: 'Versuch durch Simulation' })).toContainText('geprüft');
  await app.screenshot('measured-strength-validation');
});
