import { expect, test } from './fixture';

test('the bearing calculator answers as one types, warns, refuses and prints', async ({ app, page }) => {
  await app.go({ screen: 'calculators', id: 'bearing' });
  const answers = page.getByRole('status', { name: 'Answers' });
  await expect(answers).toContainText('60.38');
  await expect(page.getByRole('img', { name: /Side view of the support/ })).toContainText('l = 100');

  await page.getByLabel('The load spreads').selectOption({ label: 'One way, at an end' });
  await expect(answers).toContainText('42.42');

  const deformation = page.getByRole('textbox', { name: 'Allowed deformation' });
  await deformation.fill('12,5');
  await expect(answers).toContainText('12.5 mm lies outside the range of validity (1 to 9 mm)');
  await expect(page.getByRole('group', { name: 'Factor at this deformation' })).toContainText('12.5');
  await app.expectAccessible();

  const pdf = await app.saved('bearing.pdf', () => page.getByRole('button', { name: 'Save as PDF' }).click());
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');

  await deformation.fill('-1');
  await expect(deformation).toHaveAccessibleDescription(/must be at least 0/);
  await expect(answers).not.toContainText('kN');
  await expect(page.getByRole('button', { name: 'Print' })).toBeDisabled();
  await deformation.fill('');
  await expect(deformation).toHaveAccessibleDescription(/is missing/);
  await page.getByRole('button', { name: 'Reset the inputs' }).click();
  await expect(answers).toContainText('60.38');
});

test('every calculator opens in German with a plot, and keeps what was typed', async ({ app, page }) => {
  await app.setLanguage('de');
  await app.setTheme('dark');
  await app.go({ screen: 'calculators' });
  const answers = page.getByRole('status', { name: 'Ergebnisse' });
  await expect(answers).toContainText('34,0');
  await page.getByRole('textbox', { name: 'Zugfestigkeit der Bretter' }).fill('33');
  await expect(answers).toContainText('35,5');
  await app.expectAccessible();

  const list = page.getByRole('navigation', { name: 'Formeln' });
  const entries = await list.locator('button[aria-current]').all();
  expect(entries.length).toBeGreaterThan(20);
  for (const entry of entries.reverse()) {
    await entry.click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(await entry.innerText());
    await expect(answers).toContainText(/\d/);
    await expect(page.locator('canvas')).toBeVisible();
    await expect(page.locator('.katex-error')).toHaveCount(0);
  }
  await expect(answers).toContainText('35,5');

  await list.getByRole('button', { name: 'EN 14080: Biegefestigkeit' }).click();
  await expect(page.getByText('Aus dem Gedächtnis, unbestätigt')).toBeVisible();
});
