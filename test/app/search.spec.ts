import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { boardsCsv } from '../support/measured-boards';
import { expect, test } from './fixture';

const slowly = { timeout: 200_000 };

test('from a supply to the cheapest layup, and from measured boards to a grading limit', async ({
  app,
  page,
}) => {
  test.setTimeout(600_000);
  const field = (name) => page.getByLabel(name, { exact: true });
  const button = (name) => page.getByRole('button', { name, exact: true });
  const answer = page.getByRole('main').getByRole('status');
  async function check(name) {
    await app.expectAccessible();
    await app.setLanguage('de');
    for (const part of [0, 1, 2]) {
      await page.locator('.shown').evaluate((shown, part) => shown.scrollTo(0, 620 * part), part);
      await app.screenshot(`search-${name}-${part}`);
    }
    await app.setLanguage('en');
  }

  await button('Which layup reaches the class at the least cost?').click();
  await field('Asymmetric layups too').check();
  await expect(page.getByText(/more than 10,000 candidates/).first()).toBeVisible();
  await expect(button('Start the search')).toBeDisabled();
  await field('Asymmetric layups too').uncheck();
  await field('Lamellae').fill('8');
  await page.getByRole('radio', { name: 'Values' }).check({ force: true });
  await field('Beams for a confirmation').fill('2000');
  await page.getByRole('checkbox', { name: 'Compare with my present layup' }).check();
  await check('form');
  await button('Start the search').click();

  await button('Cancel').click();
  await expect(answer).toContainText('has not ended');
  await app.restart();
  page = app.page;
  await button('Optimise').click();
  await button('28 N/mm²').click();
  await button('Resume').click();
  await expect(page.getByText(/^The cheapest layup that is confirmed.*It saves/)).toBeVisible(slowly);
  await check('result');

  const save = (item) => async () => {
    await button('Report and export').click();
    await page.getByRole('menuitem', { name: item }).click();
  };
  await app.saved('search.pdf', save('Report as PDF'));
  const printed = execFileSync('pdftotext', [app.path('search.pdf'), '-'], { encoding: 'utf8' });
  expect(printed).toMatch(/The cheapest layup.*Cost against strength.*Present layup.*Supply of boards/s);
  const bytes = await app.saved('search.json', save('Search with its result'));
  const { result } = await app.call('searches.get', { name: '28 N/mm²' });
  await button('Delete the search').click();
  await expect(button('28 N/mm²')).toHaveCount(0);
  expect(JSON.parse(bytes.toString()).result.done).toBe(true);
  await app.answer(app.path('search.json'));
  await button('Open a file…').click();
  await button('Open as a study').first().click();
  await expect(field('Name')).toHaveValue(
    new RegExp(`^28 N/mm²: \\d\\s×\\s${result.best[0].zones[0].grade}`),
  );

  writeFileSync(app.path('Our boards.csv'), boardsCsv);
  await app.go({ screen: 'test-data' });
  await app.answer(app.path('Our boards.csv'));
  await button('Import a file…').click();
  await button('Save data set').click();
  await expect(page.getByRole('tab').first()).toBeVisible();
  await button('Optimise').click();
  await button('Grading limit').click();
  await field('Take the boards of a data set').selectOption('Our boards');
  await expect(page.getByText('200 measured boards')).toBeVisible();
  await field('Lamellae').fill('10');
  await field('Lamella thickness').fill('30');
  await field('Beams for a confirmation').fill('1000');
  await check('limit-form');
  await button('Start the search').click();
  await expect(page.getByText(/^Put the limit at a dynamic modulus of 14,000 N\/mm²: 40\s%/)).toBeVisible(
    slowly,
  );
  await expect(page.getByRole('table', { name: 'All limits' }).getByRole('row')).toHaveCount(5);
  await check('limit');
});
