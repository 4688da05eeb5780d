import { expect, test } from './fixture';

test('a case is rerun on the pool, and its results outlast a restart', async ({ app, page }) => {
  await app.go({ screen: 'validation' });
  await expect(page.getByRole('table', { name: 'Published simulations' })).toContainText('Nine grades');
  await expect(page.getByRole('table', { name: 'Real tests' })).not.toContainText('Nine grades');
  await app.expectAccessible();

  const { title, checks } = (await app.call('validation.reports')).find(
    ({ id }) => id === 'glulam-2009-further-tests',
  );
  await page.getByRole('table').getByRole('button', { name: title.en }).click();
  await expect(page.getByText('Recorded with this release')).toBeVisible();
  await page.getByRole('button', { name: 'Rerun this case' }).click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByText('Run on this computer ·')).toBeVisible({ timeout: 120_000 });
  await expect(page.getByRole('progressbar')).toBeHidden();
  // Utility processes give the figures that the command line recorded.
  await expect(page.getByRole('table').first()).toContainText(checks[0].lines[0].interval[0].toFixed(1));

  await app.restart();
  await app.go({ screen: 'validation' });
  await expect(app.page.getByRole('row', { name: title.en })).toContainText('Run on this computer');
});

test('a miss is shown as a miss, and a long rerun can be cancelled', async ({ app, page }) => {
  await app.setLanguage('de');
  await app.setTheme('dark');
  await app.go({ screen: 'validation' });
  const { title, tally } = (await app.call('validation.reports')).find(({ tally }) => tally.misses > 0);
  await page.getByRole('navigation').getByRole('button', { name: title.de }).click();
  await expect(page.getByRole('cell', { name: /^verfehlt/ })).toHaveCount(tally.misses);
  await app.expectAccessible();
  await page.getByLabel('Nur Verfehltes').check();
  await expect(page.getByRole('cell', { name: /^erfüllt/ })).toHaveCount(0);

  await page.getByRole('button', { name: 'Übersicht' }).click();
  const workbook = await app.saved('all.xlsx', () =>
    page.getByRole('button', { name: 'Alle Zeilen für Excel speichern' }).click(),
  );
  expect(workbook.subarray(0, 2).toString()).toBe('PK');

  await page.getByRole('button', { name: 'Alle nachrechnen' }).click();
  await expect(page.getByRole('button', { name: 'Schnellprüfung' })).toBeDisabled();
  await page.getByRole('button', { name: 'Abbrechen' }).click();
  await expect(page.getByText('Abgebrochen.')).toBeVisible({ timeout: 60_000 });
  await expect(page.getByRole('button', { name: 'Schnellprüfung' })).toBeEnabled();
});
