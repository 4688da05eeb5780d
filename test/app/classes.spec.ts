import { expect, test } from './fixture';

test('a layup of the standard gets a verdict that a maker can follow', async ({ app, page }) => {
  await page.getByRole('button', { name: 'What strength and class does my layup reach?' }).click();
  await page.getByLabel('Do I reach this class?').selectOption('GL30c');
  await page.getByLabel('Layup of EN 14080').selectOption({ label: 'GL28h: T18, fm,j,k = 36 N/mm²' });
  await expect(page.getByLabel('Do I reach this class?')).toHaveValue('GL28h');
  await page.getByLabel('Layup of EN 14080').selectOption({ label: 'GL24h: T14, fm,j,k = 30 N/mm²' });
  await expect(page.getByText(/^Not checked against the standard/)).toBeVisible();
  await page.getByLabel('Beams per case').fill('300');
  await page.getByRole('button', { name: 'Save and run' }).click();
  await expect(page.getByText(/3,600 beams in/)).toBeVisible({ timeout: 200_000 });

  const verdict = page.getByRole('group', { name: 'Do these boards and joints reach GL24h?' });
  await expect(verdict).toContainText('No, the simulation gives');
  await expect(verdict).toContainText('11,000 against 11,500 N/mm²');
  await expect(verdict).toContainText('The standard’s own rules give GL24h, by its table of layups');
  await expect(page.getByRole('group', { name: 'Which joint strength does GL24h need?' })).toContainText(
    'Joints alone cannot reach it',
  );
  await page.getByText('The three values').click();
  await expect(page.getByRole('table', { name: 'Strength class' }).getByRole('row').last()).toContainText(
    '385',
  );
  await app.expectAccessible();
});
