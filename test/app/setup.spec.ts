import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './fixture';

const field = (within, name) => within.getByRole('textbox', { name, exact: typeof name === 'string' });
const button = (within, name) => within.getByRole('button', { name, exact: true });
const group = (within, name) => within.getByRole('group', { name, exact: true });

/** Saves by the keyboard, and gives the study as the archive holds it. */
async function saved(app, name = 'New study') {
  await app.page.keyboard.press('Control+s');
  await expect(app.page.getByText(/^(Not saved|Nicht gespeichert)$/)).toBeHidden();
  const entry = async () => (await app.call('studies.list')).find((each) => each.name === name);
  await expect.poll(entry).toBeDefined();
  return (await app.call('studies.get', { studyId: (await entry()).studyId })).study;
}

/** These lists are typed into one field. */
const inOneField = ['test.supports', 'test.bearingLengths'];

function leavesOf(value, path = []) {
  if (inOneField.includes(path.join('.'))) return [[path.join('.'), value.join('; ')]];
  return typeof value === 'object'
    ? Object.entries(value).flatMap(([key, part]) => leavesOf(part, [...path, key]))
    : [[path.join('.'), value]];
}

test('a combined beam goes from the blank form to a run', async ({ app, page }) => {
  await app.go({ screen: 'setup' });
  await field(page, 'Name').fill('Roof beam');
  for (let stop = 0; stop < 4; stop++) await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await expect(page.getByRole('radio', { name: 'Combined' })).toBeChecked();
  await page.keyboard.press('Tab');
  await page.keyboard.type('140');
  await page.keyboard.press('ArrowUp');
  await field(page, 'Lamella thickness').fill('37,5');
  await page.getByLabel('Outer zone, bottom: grade').selectOption('T22');
  await page.getByLabel('Inner zone: grade').selectOption('T14');
  await field(group(page, 'Outer zone, top'), 'Lamellae').fill('2');
  await field(group(page, 'Inner zone'), 'Lamellae').fill('4');
  await expect(page.getByRole('img', { name: 'Section 160 × 300 mm, 8 lamellae' })).toBeVisible();
  await expect(page.getByRole('img', { name: 'Test over 5,400 mm with 2 point loads' })).toBeVisible();
  const inner = page.getByLabel('Inner zone: grade');
  await page.getByRole('radio', { name: 'From the boards' }).check();
  await expect(inner).toHaveAccessibleDescription(/^Simulated: f ?t,0,l,k 14 .* f ?t,j,k \d+/);
  await page.getByRole('radio', { name: 'Given strength' }).check();
  await expect(inner).toHaveAccessibleDescription(/^Simulated: f ?t,0,l,k 14 [^j]*$/);
  await field(page, /^Joint tensile strength/).fill('');
  await field(page, /^or bending strength/).fill('35');
  await expect(field(page, /^Joint tensile strength/)).toHaveValue('25');
  await page.getByRole('radio', { name: 'Until precise enough' }).check();
  await field(page, 'Beams per case, at most').fill('40');
  await expect(group(page, 'Time at most')).toContainText(/≈\s[\d.]+\ss/);
  await app.expectAccessible();

  await page.keyboard.press('Control+Enter');
  await expect.poll(async () => (await app.call('studies.list'))[0]?.runs[0]?.status).toBe('done');
  const outer = { grade: 'T22', lamellae: 2 };
  expect((await app.call('runs.get', { runId: 1 })).study).toMatchObject({
    name: 'Roof beam',
    precision: 1,
    section: { width: 160, lamellaThickness: 37.5, zones: [outer, { grade: 'T14', lamellae: 4 }, outer] },
    joints: { tensileStrength: 25 },
  });
  await expect(button(page, 'Save and run')).toBeHidden();
});

test('errors and warnings stand at their fields, and no edit is lost', async ({ app, page }) => {
  await app.go({ screen: 'setup' });
  const span = field(page, 'Span');
  await span.fill('10 m');
  await expect(span).toHaveAccessibleDescription(/10,000 mm does not fit the cells; 10,050 mm is used/);
  await expect(page.getByRole('img', { name: /^Test over 10,050 mm/ })).toBeVisible();
  await field(page, 'Distance between the loads').fill('12000');
  await expect(field(page, 'Distance between the loads')).toHaveAccessibleDescription(/inside the span/);
  await page.getByLabel('Load case').selectOption('uniform');
  await expect(page.getByRole('alert')).toBeHidden();
  await span.fill('0');
  await expect(span).toHaveAccessibleDescription(/Must be greater than 0/);
  await span.fill('');

  // An error in a part that is shut: running leads to it.
  await page.getByText('Assumed values').click();
  const shear = field(page, 'Shear modulus (assumed)');
  await shear.fill('abc');
  await expect(shear).toHaveAccessibleDescription(/Enter a number/);
  await page.getByText('Assumed values').click();
  await button(page, 'Save and run').click();
  await expect(shear).toBeFocused();
  await app.expectAccessible();
  await shear.fill('690');

  // Only drawing timber shows that no board meets a limit.
  await button(page, 'More: Whole section').click();
  await page.getByRole('menuitem', { name: 'Set limits and joints for this zone' }).click();
  await field(page, 'Density at least').fill('900');
  await expect(page.getByLabel('Grade', { exact: true })).toHaveAccessibleDescription(/hardly any board/);
  await button(page, 'Save and run').click();
  await expect(page.getByRole('alert')).toContainText(/Tighter limits.*hardly any board/);
  const [{ studyId, runs }] = await app.call('studies.list');
  expect(runs).toEqual([]);

  await field(page, 'Width').fill('180');
  await app.go({ screen: 'about' });
  await expect(span).toBeHidden();
  await button(page, 'Back').click();
  await expect(field(page, 'Width')).toHaveValue('180');
  await app.call('studies.update', { studyId, name: 'Renamed' });
  await app.restart();
  await app.setLanguage('de');
  await app.go({ screen: 'setup', studyId });
  await expect(field(app.page, 'Breite')).toHaveValue('180');
  await expect(field(app.page, 'Name')).toHaveValue('Renamed');
  await button(app.page, 'Änderungen verwerfen').click();
  await expect(field(app.page, 'Breite')).toHaveValue('160');
  await button(app.page, 'Letzte Änderung zurücknehmen').click();
  await expect(field(app.page, 'Breite')).toHaveValue('180');
});

test('sweeps, variants and a target class are set in words', async ({ app, page }) => {
  await app.go({ screen: 'setup' });
  await button(page, 'Depth').click();
  const depths = field(group(page, 'Depth'), 'Values');
  await expect(depths).toBeFocused();
  await depths.fill('300; x');
  await expect(depths).toHaveAccessibleDescription(/Type numbers/);
  await depths.fill('300; 610; 6000');
  await expect(depths).toHaveAccessibleDescription(/6,000 mm takes 150 lamellae/);
  await depths.fill('300; 610');
  await expect(depths).toHaveAccessibleDescription('2 values: 320 · 600 mm');
  await page.getByRole('radio', { name: 'Combined' }).check();
  await expect(depths).toHaveValue('320; 600');

  await page.getByLabel('Do I reach this class').selectOption('GL30c');
  const joints = group(page, 'Joint tensile strength');
  await joints.getByRole('radio', { name: 'Range' }).check();
  for (const [end, value] of Object.entries({ From: '20', To: '26', Step: '2,5' }))
    await field(joints, end).fill(value);
  await button(page, 'Other …').click();
  await page.getByLabel('Input to vary').selectOption('failureRule');
  await button(page.getByRole('dialog'), 'Add').click();
  await button(page, 'Remove First crack in the outer lamella (2009)').click();

  await button(page, 'Add a variant').click();
  await field(page, /only for the variant/).fill('<b>Wide</b>');
  await field(page, 'Width').fill('2000');
  await button(page, 'Done').click();
  await expect(field(page, 'Width')).toHaveValue('160');
  await button(group(page, 'Variant 2'), 'Variant 2: Width').click();
  await expect(field(page, 'Width')).toBeFocused();
  await field(page, 'Width').fill('200');
  await expect(page.getByRole('img', { name: /^Section 200 × 320 mm/ })).toBeVisible();
  await button(page, 'Done').click();
  await expect(group(page, 'Cases')).toContainText('12');
  await app.expectAccessible();

  const { sweep, variants, targetClass } = await saved(app);
  expect({ sweep, variants, targetClass }).toEqual({
    targetClass: 'GL30c',
    sweep: {
      'section.depth': [320, 600],
      'joints.tensileStrength': [20, 22.5, 25],
      failureRule: ['second-crack'],
    },
    variants: [
      { label: 'Base', set: {} },
      { label: '<b>Wide</b>', set: { 'section.width': 200 } },
    ],
  });
});

test('a combined layup takes any depth, and its sweeps keep it symmetric', async ({ app, page }) => {
  await app.go({ screen: 'setup' });
  const standard = page.getByLabel('Layup of EN 14080');
  await standard.selectOption({ label: 'GL30c: T22/T15, fm,j,k = 40 N/mm²' });
  await page.getByLabel('Outer zone, bottom: grade').selectOption('T26');
  const depth = field(page, 'Depth');
  await depth.clear();
  await depth.pressSequentially('1200 mm');
  const lamellae = field(page, 'Lamellae');
  const counts = () => lamellae.evaluateAll((fields) => fields.map(({ value }) => value).join());
  await expect.poll(counts).toBe('6,18,6');
  await depth.fill('9 m');
  await expect(page.getByRole('alert')).toContainText('100');
  await depth.fill('0,6 m');
  await expect.poll(counts).toBe('3,9,3');

  await button(page, 'Outer grade').click();
  await button(page, 'Outer share').click();
  const shares = field(group(page, 'Share of the outer zone'), 'Values');
  await shares.fill('15; 25 %');
  await expect(shares).toHaveAccessibleDescription('2 values: 13.3 · 26.7 %');
  await expect(page.getByRole('img', { name: /^Section 160 × 600 mm/ })).toContainText(/T24.*T15.*T24/s);
  const grades = ['T24', 'T26', 'T27'];
  const outerShare = { 'section.outerShare': [0.1333, 0.2667] };
  expect((await saved(app)).sweep).toEqual({ 'section.zonePairs.0.grade': grades, ...outerShare });

  await page.getByRole('checkbox', { name: 'Keep the layup symmetric' }).uncheck();
  expect((await saved(app)).sweep).toEqual({ 'section.zones.0.grade': grades, ...outerShare });
  await app.go({ screen: 'setup', studyId: 1 });
  await expect(page.getByRole('checkbox', { name: 'Keep the layup symmetric' })).not.toBeChecked();

  await field(page, 'Width').fill('200');
  await app.restart();
  await expect(app.page.getByText('The study “New study” has unsaved changes.')).toBeVisible();
  await button(app.page, 'Continue: New study').click();
  await expect(field(app.page, 'Width')).toHaveValue('200');
});

test('the model options of both products can be set', async ({ app, page }) => {
  await app.go({ screen: 'setup' });
  for (const part of [
    'Cells, knots and failure rule',
    'Board lengths',
    'Known lamellae (a beam as built)',
    'Own regressions',
  ])
    await page.getByText(part, { exact: true }).click();
  await button(page, 'Set all as in 1987').click();
  await button(page, '1987, series B and C').click();
  await expect(field(page, 'Share of short boards')).toHaveValue('50');
  await button(page, 'Add a lamella').click();
  await page.getByLabel('All of its joints are known').first().click();
  await field(page, 'Places of the joints in mm').fill('3000; 7500');
  await button(page, 'Add a measured board').click();
  await field(page, 'Known lamella 1: Board 1: Oven-dry density').fill('470');
  await page.getByRole('checkbox', { name: 'Joint, tensile strength' }).check();
  await field(page, '× E').fill('7e-5');
  await app.setTheme('dark');
  await app.expectAccessible();
  const glulam = await saved(app);
  expect(glulam).toMatchObject({
    failureRule: 'second-crack',
    material: {
      knots: 'whorls',
      modulusScatter: 'additive',
      boardLengths: { mean: 4300, shortShare: 0.5 },
      regressions: { jointTensileStrength: { intercept: 2.72, modulus: 7e-5 } },
    },
    knownLamellae: [{ lamella: 1, joints: [3000, 7500], boards: [{ at: 0, density: 470 }] }],
  });

  await page.getByLabel('Product').selectOption('segment-timber');
  await field(page, 'Strips in a lamella').fill('5');
  await expect(page.getByRole('img', { name: /^Section 186 × 270 mm/ }).locator('polygon')).toHaveCount(18);
  await page.getByRole('checkbox', { name: 'Limit the knots' }).check();
  const yieldAt = async (width) => {
    await field(page, 'Widest knot').fill(String(width));
    return Number(/(\d+)\s%/.exec(await page.getByText(`Yield at ${width} mm`).innerText())![1]);
  };
  expect(await yieldAt(10)).toBeLessThan(await yieldAt(20));
  await field(page, 'Lamella thickness').fill('100');
  await expect(field(page, 'Lamella thickness')).toHaveAccessibleDescription(
    /thick lamellae are scaled down/,
  );
  await app.expectAccessible();
  expect(await saved(app)).toMatchObject({
    product: 'segment-timber',
    production: { knotLimit: { width: 20 } },
  });
  await page.getByLabel('Product').selectOption('glulam');
  expect(await saved(app)).toEqual(glulam);
});

test('every example shows as it is, and saves without loss', async ({ app, page }) => {
  const folder = new URL('../../resources/examples/', import.meta.url);
  const files = readdirSync(folder).filter((file) => !file.endsWith('.index.json'));
  expect(files.length).toBeGreaterThan(10);
  for (const file of files) {
    const example = JSON.parse(readFileSync(new URL(file, folder), 'utf8'));
    await app.go({ screen: 'setup', draft: example });
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(example.name);
    await expect(page.getByText('Not saved'), file).toBeHidden();
    const shown = await page.locator('[data-place]').evaluateAll((places) =>
      Object.fromEntries(
        places.map((place) => {
          const { type, value, checked } = place.querySelector('input, select') ?? {};
          const isShare = place.querySelector('input + span')?.textContent === '%';
          return [
            place.dataset.place,
            type === 'checkbox' ? String(checked) : isShare ? String(value / 100) : value,
          ];
        }),
      ),
    );
    const { format, product, sweep = {}, variants = [], ...fields } = example;
    // A load's kind is the label of its value.
    for (const at of fields.test?.loads?.keys() ?? []) {
      const label = await page.locator(`[data-place="test.loads.${at}.value"] label`).first().innerText();
      shown[`test.loads.${at}.kind`] = label.split(' ')[0].toLowerCase();
    }
    for (const [path, value] of leavesOf(fields)) expect(shown[path], `${file}: ${path}`).toBe(String(value));
    for (const path of Object.keys(sweep)) expect(Object.keys(shown), file).toContain(`sweep.${path}`);
    variants.forEach(({ label }, at) => expect(shown[`variants.${at}.label`], file).toBe(label));

    const study = await saved(app, example.name);
    expect(study, file).toMatchObject({ format, product: product ?? 'glulam', ...fields });
    expect(JSON.stringify([study.sweep ?? {}, study.variants ?? []]), file).toBe(
      JSON.stringify([sweep, variants]),
    );
  }
});
