import { expect, test } from './fixture';

const field = (within, name) => within.getByRole('textbox', { name, exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** A headline figure, once the boards for the present input are drawn. */
async function figure(page, name) {
  await expect(page.getByRole('region', { name: 'Boards' })).toHaveAttribute('aria-busy', 'false');
  return parseFloat((await page.getByRole('group', { name }).locator('strong').innerText()).replace(',', ''));
}

test('tighter limits trade yield for strength, and go into a study', async ({ app, page }) => {
  await app.go({ screen: 'grades', name: 'T14' });
  await expect(page.getByText('Derived', { exact: true })).toBeVisible();
  await field(page, 'Search grades').fill('vis');
  await page.getByRole('radio', { name: 'VIS-1' }).focus();
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('VIS-2');
  for (const origin of ['Published', 'Fitted', 'Assumed'])
    await expect(page.getByText(origin, { exact: true })).toBeVisible();
  const before = await figure(page, 'Tensile strength');
  expect(await figure(page, 'Yield')).toBe(100);
  await expect(page.getByRole('img', { name: /^Board \d$/ })).toHaveCount(6);

  await field(page, 'Density at least').fill('1100');
  await expect(page.getByRole('alert')).toContainText('hardly any board of this grade meets the limit');
  await field(page, 'Density at least').fill('');
  await field(page, 'Knot area ratio (KAR) at most').fill('0,26');
  await page.getByRole('slider', { name: 'Knot area ratio (KAR) at most' }).press('ArrowRight');
  await expect(field(page, 'Knot area ratio (KAR) at most')).toHaveValue('0.25');
  // The grade's largest KAR has a mean of 0.265.
  expect(Math.abs((await figure(page, 'Yield')) - 46)).toBeLessThan(8);
  expect(await figure(page, 'Tensile strength')).toBeGreaterThan(before + 2);
  await app.expectAccessible();

  await button(page, 'Use in a new study').click();
  await expect(page.getByLabel('Grade', { exact: true })).toHaveValue('VIS-2');
  await expect(field(page, 'Knot area ratio (KAR) at most')).toHaveValue('0.25');
  expect(await app.call('grades.list')).toEqual([]);
});

test('a copy is edited, kept, embedded in a study, and deleted', async ({ app, page }) => {
  const name = '<img src=x onerror=alert(1)>';
  await app.go({ screen: 'grades', name: 'VIS-2' });
  await button(page, 'Copy and edit').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('VIS-2 (copy)');
  const before = await figure(page, 'Mean static modulus');
  const mean = field(page.getByRole('group', { name: 'Oven-dry density' }), 'Mean');
  await mean.fill('900');
  await expect(mean).toHaveAccessibleDescription(/Must lie between/);
  await mean.fill('470,5');
  // By the regression, ln E grows by 3.13e-3 for each kg/m³.
  expect((await figure(page, 'Mean static modulus')) / before).toBeCloseTo(Math.exp(3.13e-3 * 55), 1);

  await field(page, 'Name').fill('T14');
  await button(page, 'Save').click();
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Another grade has this name');
  await field(page, 'Name').fill(name);
  await page.getByRole('radio', { name: 'T8', exact: true }).check();
  await page.getByRole('radio', { name: 'VIS-2 (copy)' }).check();
  await expect(mean).toHaveValue('470.5');
  await app.setTheme('dark');
  await app.expectAccessible();

  await button(page, 'Use in a new study').click();
  await expect(page.getByLabel('Grade', { exact: true })).toHaveValue(name);
  await button(page, 'Save').click();
  await expect(page.getByText('The study is saved.')).toBeVisible();
  const [grade, ...others] = await app.call('grades.list');
  expect([grade.name, grade.density.mean, others]).toEqual([name, 470.5, []]);
  expect((await app.call('studies.get', { studyId: 1 })).study.grades).toEqual({ [name]: grade });

  await app.call('grades.save', { grade: { ...grade, modulusFactor: 1.1 } });
  await app.go({ screen: 'setup', studyId: 1 });
  await button(page, 'Take the current one').click();
  await button(page, 'Save').click();
  await expect
    .poll(async () => (await app.call('studies.get', { studyId: 1 })).study.grades[name].modulusFactor)
    .toBe(1.1);

  await app.go({ screen: 'grades', name });
  await button(page, 'Delete the grade').click();
  await expect(page.getByRole('radio', { name })).toBeHidden();
  await button(page, 'Undo').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
});
