import { cellAt, placeOf } from '../../src/core/mechanics/grid';
import { channelsOf, colouringOf } from '../../src/renderer/inspector/colouring';
import { legsOf, momentAt } from '../../src/renderer/inspector/playback';
import { expect, test } from './fixture';
import { decode, drawn, glulamStudy, inspect, isCrack, shownCell, watchWebGl } from './inspector-view';

const button = (page, name: string) => page.getByRole('button', { name, exact: true });
const middleOf = (points) => points.toSorted((a, b) => a.x - b.x || a.y - b.y)[points.length >> 1];

test('draws each cell in its colour where a click finds it, and plays the test', async ({ app, page }) => {
  await watchWebGl(page);
  const { runId } = await app.run(glulamStudy(20));
  const { crackCount } = await app.call('runs.beams', { runId, caseIndex: 0 });
  const beam = await inspect(app, runId, crackCount.indexOf(1));
  const { mesh } = beam.layout;
  const [crack] = beam.outcome.cracks;
  const picture = page.getByRole('application');

  for (const mode of ['modulus', 'stress'] as const) {
    await page.getByLabel('Colour by').selectOption({ label: mode === 'stress' ? 'Stress' : 'Modulus' });
    await picture.press('Escape');
    const image = await drawn(page);
    const { palette, shadeOf } = colouringOf(mode, beam);
    for (const [x, from] of [
      [250, 110],
      [450, 170],
      [700, 230],
    ]) {
      // A spot clear of lines and knots.
      let y = from;
      while (
        new Set([-3, 0, 3].flatMap((dx) => [-2, 0, 2].map((dy) => `${image.at(x + dx, y + dy)}`))).size > 1
      )
        y++;
      await picture.click({ position: { x, y } });
      const { row, column } = await shownCell(page);
      const cell = cellAt(mesh, row, column);
      expect(image.at(x, y)).toEqual(channelsOf(palette[shadeOf(cell, momentAt(legsOf(beam.frames), 1))]));
      await expect(page.getByRole('region', { name: 'Picked cell' })).toContainText(
        Math.round(beam.cells.tensileModulus[cell]).toLocaleString('en'),
      );
    }
  }

  await picture.click({ position: middleOf((await drawn(page)).where(isCrack)) });
  const failed = placeOf(mesh, crack.cell);
  expect(await shownCell(page)).toEqual(failed);
  await picture.press('ArrowUp');
  await picture.press('ArrowLeft');
  expect(await shownCell(page)).toEqual({ row: 1, column: failed.column - 1, strip: 0 });

  await page.getByLabel('Colour by').selectOption({ label: 'Plain wood' });
  await button(page, 'Side view').click();
  /** How far the middle of the beam hangs below its ends, as a share of its length. */
  const sag = async () => {
    const wood = (await drawn(page)).where((red, _, blue) => red > blue + 40);
    const [left, right] = [
      wood.reduce((a, b) => (b.x < a.x ? b : a)).x,
      wood.reduce((a, b) => (b.x > a.x ? b : a)).x,
    ];
    const underside = (x) => wood.findLast((pixel) => pixel.x === Math.round(x))!.y;
    return (underside((left + right) / 2) - underside(left + 3)) / (right - left);
  };
  await page.getByLabel('Deformation').fill('4');
  expect(await sag()).toBeCloseTo((5 * crack.deflection) / 10_800, 2);
  await button(page, 'To the start').click();
  expect(await sag()).toBeCloseTo(0, 2);
  expect((await drawn(page)).where(isCrack)).toEqual([]);

  await expect(page.getByTestId('reading')).toContainText('F = 0.0 kN');
  await page.getByRole('img', { name: 'Load-deflection curve' }).click();
  // A chart answers a click with its next frame.
  await expect(page.getByTestId('reading')).not.toContainText('F = 0.0 kN');
  const [load, deflection] = (await page.getByTestId('reading').innerText()).match(/[\d.]+/g)!.map(Number);
  expect(deflection / crack.deflection).toBeCloseTo(0.5, 0.5);
  expect((1000 * load) / deflection / (crack.load / crack.deflection)).toBeCloseTo(1, 1);
  await button(page, 'Play the test').click();
  await expect(page.getByTestId('reading')).toContainText(`F = ${(crack.load / 1000).toFixed(1)} kN`);
  await expect(button(page, 'Play the test')).toBeVisible();
  expect((await drawn(page)).where(isCrack).length).toBeGreaterThan(0);

  const draws = () => page.evaluate(() => window.webgl.draws);
  const atRest = await draws();
  await page.waitForTimeout(500);
  expect([atRest > 0, await draws()]).toEqual([true, atRest]);
});

test('names the case of a sweep in words', async ({ app, page }) => {
  const { runId } = await app.run(glulamStudy(10, { sweep: { 'joints.tensileStrength': [25, 35] } }));
  await inspect(app, runId, 0, 1);
  await expect(page.locator('main header')).toContainText('Inspected · Joint tensile strength 35 N/mm²');
  await app.setLanguage('de');
  await expect(page.locator('main header')).toContainText('Inspected · Keilzinkenzugfestigkeit 35 N/mm²');
});

test('jumps between beams, pins one, saves a picture, and is accessible', async ({ app, page }) => {
  const { runId, cases } = await app.run(glulamStudy(10));
  await inspect(app, runId, 0);
  await expect(button(page, 'Previous beam')).toBeDisabled();
  const { strength } = await app.call('runs.beams', { runId, caseIndex: 0 });
  const { weakest, q05, median } = cases[0].landmarks;
  for (const [name, beam] of [
    ['Next beam', 1],
    ['Median', median],
    ['5 % quantile', q05],
    ['Weakest', weakest],
  ]) {
    await button(page, name).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`Beam ${beam + 1} of 30`);
    await expect(page.locator('main header')).toContainText(`fm ${strength[beam].toFixed(1)} N/mm²`);
  }
  await button(page, 'Pin this beam').click();
  await expect(button(page, 'Pin this beam')).toHaveAttribute('aria-pressed', 'true');
  expect((await app.call('runs.get', { runId })).pinned).toEqual([{ caseIndex: 0, beam: weakest }]);

  const png = await app.saved('beam.png', () => button(page, 'Save the view as PNG').click());
  const saved = await decode(page, png);
  expect(saved.width).toBeGreaterThan(2000);
  const coloured = saved.where((red, green, blue) => Math.max(green, blue) > red + 30);
  expect(coloured.length / (saved.width * saved.height)).toBeGreaterThan(0.15);

  await app.expectAccessible();
  await app.setLanguage('de');
  await app.setTheme('dark');
  await expect(page.getByRole('region', { name: 'Versagensursache' })).toContainText(/Bei \d+,\d\skN riss/);
  await app.expectAccessible();

  await app.go({ screen: 'inspector', runId, caseIndex: 0, beam: 99 });
  await expect(page.getByText('Dieser Träger lässt sich nicht zeigen')).toBeVisible();
});

test('finds a crack inside segment timber with the section plane', async ({ app, page }) => {
  const section = { lamellae: 3, strips: 5 };
  const { runId, cases } = await app.run({
    format: 1,
    name: 'Segments',
    beams: 30,
    product: 'segment-timber',
    section,
  });
  const { mesh } = cases[0].layout;
  const { crackCount, lastCrack } = await app.call('runs.beams', { runId, caseIndex: 0 });
  const index = lastCrack.findIndex((cell, beam) => crackCount[beam] === 1 && placeOf(mesh, cell).strip > 0);
  await inspect(app, runId, index);
  const failed = placeOf(mesh, lastCrack[index]);
  const picture = page.getByRole('application');

  await expect(page.getByLabel('Long section')).toHaveValue(String(failed.strip));
  await picture.click({ position: middleOf((await drawn(page)).where(isCrack)) });
  expect(await shownCell(page)).toEqual(failed);
  await expect(page.getByRole('region', { name: 'Picked cell' })).toContainText(
    /Knot ratio of the elementary lamella EEL.*\d+\s% is from tension and \d+\s% from bending/s,
  );
  await picture.press('PageDown');
  expect(await shownCell(page)).toEqual({ ...failed, strip: failed.strip - 1 });
  await page.getByLabel('Long section').fill('0');
  expect((await drawn(page)).where(isCrack)).toEqual([]);
  await page.getByLabel('Pull apart').fill('20');
  await picture.click({ position: middleOf((await drawn(page)).where(isCrack)) });
  expect(await shownCell(page)).toEqual(failed);
});

test('without WebGL it says so, and all else works', async ({ idleApp: app }) => {
  await app.start({ args: ['--disable-gpu', '--disable-software-rasterizer'] });
  const { page } = app;
  const { runId } = await app.run(glulamStudy(10, { test: { kind: 'uniform' } }));
  await inspect(app, runId, 0);
  await expect(page.getByText('The 3D view needs WebGL 2')).toBeVisible();

  const overview = page.getByRole('img', { name: 'The whole beam from the side' });
  const cracks = async () => (await decode(page, await overview.screenshot())).where(isCrack).length;
  await expect.poll(cracks).toBeGreaterThan(50);
  await button(page, 'Play the test').click();
  await page.getByLabel('Course of the test').fill('0');
  await expect.poll(cracks).toBe(0);
  await overview.click({ position: { x: 30, y: 2 } });
  await page.getByRole('application').press('ArrowRight');
  expect(await shownCell(page)).toEqual({ row: 9, column: 1, strip: 0 });
  const png = await app.saved('beam.png', () => button(page, 'Save the view as PNG').click());
  expect((await decode(page, png)).width).toBeGreaterThan(2000);
  await app.expectAccessible();
});

test('a tension crack runs across its lamella, in wood and at a joint', async ({ app, page }) => {
  const { runId } = await app.run(glulamStudy(10));
  const { crackCount, mode } = await app.call('runs.beams', { runId, caseIndex: 0 });
  const extent = (points, axis) =>
    Math.max(...points.map((point) => point[axis])) - Math.min(...points.map((point) => point[axis]));
  for (const isJoint of [0, 1]) {
    await inspect(
      app,
      runId,
      crackCount.findIndex((count, beam) => count === 1 && mode[beam] === isJoint),
    );
    await page.getByLabel('Deformation').fill('0');
    const image = await drawn(page);
    const cell = image.where(isCrack);
    const gap = image.where((red, green, blue) => red > 12 && red < 28 && green + blue === 0);
    expect(extent(gap, 'x') / extent(cell, 'x')).toBeLessThan(isJoint ? 0.55 : 0.3);
    expect(extent(gap, 'y')).toBeGreaterThan(0.5 * extent(cell, 'y'));

    const overview = page.getByRole('img', { name: 'The whole beam from the side' });
    const strip = (await decode(page, await overview.screenshot())).where(
      (red, green, blue) => red > green + 10 && red < 60 && blue < 15,
    );
    expect(extent(strip, 'y')).toBeGreaterThan(1.5 * extent(strip, 'x'));
  }
  await expect(page.getByRole('region', { name: 'Picked cell' })).toContainText('Knot area ratio KAR');
});
