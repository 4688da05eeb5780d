import { execFileSync } from 'node:child_process';
import { expect, test } from './fixture';

test('from an empty form to the printed page of a two-span roof beam', async ({ app, page }) => {
  await app.go({ screen: 'setup', draft: {} });
  const field = (name) => page.getByLabel(name, { exact: true });
  await field('Load case').selectOption({ label: 'Real member' });
  await field('System').selectOption({ label: 'Two equal spans' });
  await field('Length').fill('24 m');
  await expect(field('Supports in mm from the left')).toHaveValue('0; 12000; 24000');

  await field('Supports in mm from the left').fill('0');
  await expect(page.getByText('The member cannot stand').first()).toBeVisible();
  await field('System').selectOption({ label: 'Two equal spans' });
  await page.getByRole('group', { name: 'Load 1' }).getByLabel('Uniform load').fill('4.5');
  await field('Add self-weight').uncheck();
  await expect(page.getByRole('img', { name: 'Moment diagram' })).toContainText('−81.0 kNm');
  await field('Beams per case').fill('150');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Save and run' }).click();

  await expect
    .poll(async () => (await app.call('studies.list'))[0]?.runs[0]?.status, { timeout: 200_000 })
    .toBe('done');
  const [{ loadFactor }] = (await app.call('runs.get', { runId: 1 })).cases;
  const load = (4.5 * loadFactor.q05).toFixed(1);
  await expect(page.getByRole('group', { name: 'Characteristic load' })).toContainText(load);
  await expect(page.getByText('% break in the hogging zone from 9 to 15 m')).toBeVisible();
  await app.expectAccessible();

  await page.getByRole('button', { name: 'Weakest beam' }).click();
  await expect(page.getByText(/broke in the (top|bottom) lamella/)).toBeVisible();

  await app.go({ screen: 'report', runId: 1 });
  await app.saved('roof.pdf', () => page.getByRole('button', { name: 'Save as PDF' }).click());
  const firstPage = execFileSync('pdftotext', ['-l', '1', app.path('roof.pdf'), '-'], { encoding: 'utf8' });
  expect(firstPage).toMatch(new RegExp(`What load does this member carry.*${load}\\skN/m`, 's'));
  expect(firstPage).toMatch(/Model\sagainst\sreal\stests/);
});
