import Database from 'better-sqlite3';
import { expect, test } from './fixture';
import {
  archivePanel,
  button,
  choose,
  commandLine,
  expectBeam,
  headline,
  openTab,
  smallStudy,
} from './window';

function storedBeams(file: string) {
  const archive = new Database(file, { readonly: true });
  const rows = archive
    .prepare('SELECT strength, first_crack, last_crack, at_joint FROM beams ORDER BY beam')
    .all();
  archive.close();
  return rows;
}

test('an example runs, its weakest beam opens in 3D, and the run outlives a restart', async ({
  app,
  page,
}) => {
  await app.expectAccessible();
  await page.getByText('Examples and published studies: glulam').click();
  await app.setLanguage('de');
  await expect(button(page, 'Rechnen: Referenzträger')).toBeVisible();
  await app.setLanguage('en');
  await app.expectAccessible();
  await button(page, 'Run: Reference beam').click();
  await expect(page.getByRole('img', { name: 'Histogram of 2,000 beams' })).toBeVisible({ timeout: 200_000 });

  const { cases } = JSON.parse(
    commandLine(
      'run',
      'resources/examples/reference-beam.json',
      '--db',
      app.path('cli.db'),
      '--workers',
      '1',
      '--json',
    ),
  );
  await expect(headline(page, '5 % quantile')).toHaveText(cases[0].q05.toFixed(1));
  const [inWindow, onCommandLine] = ['archive.db', 'cli.db'].map((name) => storedBeams(app.path(name)));
  // The two run on different versions of V8, whose exp and log may differ in the last bit.
  expect(inWindow).toEqual(
    onCommandLine.map((beam) => ({ ...beam, strength: expect.closeTo(beam.strength, 7) })),
  );

  const strengths = inWindow.map(({ strength }) => strength);
  await button(page, 'Weakest beam').click();
  await expectBeam(page, strengths.indexOf(Math.min(...strengths)));
  await expect(page.getByLabel('The beam in 3D')).toBeVisible();
  await expect(page.getByText('The 3D view needs WebGL 2')).toHaveCount(0);

  await app.restart();
  await button(archivePanel(app.page), /^Reference beam/).click();
  await expect(app.page.getByRole('img', { name: 'Histogram of 2,000 beams' })).toBeVisible();
  await expect(headline(app.page, '5 % quantile')).toHaveText(cases[0].q05.toFixed(1));

  // The example may end between two refreshes, so the histogram is watched filling on a longer run of it.
  await choose(app.page, 'More actions', 'Vary these inputs');
  await app.page.getByLabel('Beams per case').fill('1000000');
  await button(app.page, 'Save and run').click();
  const histogram = app.page.getByRole('img', { name: /^Histogram of/ });
  const count = async () => Number((await histogram.getAttribute('aria-label')).replace(/\D/g, ''));
  const early = await count();
  await expect.poll(count).toBeGreaterThan(early);
  await expect(button(app.page, 'Pause')).toBeVisible();
});

test('what strength and which class does this layup reach, and why did this beam break?', async ({
  app,
  page,
}) => {
  await button(page, 'What strength and class does my layup reach?').click();
  await page.getByLabel('Name', { exact: true }).fill('Ridge beam');
  await page.getByLabel('Lamella thickness').fill('33,5');
  await page.getByLabel('Beams per case').fill('150');
  await button(page, 'Save and run').click();
  await expect(page.getByText(/150 beams in/)).toBeVisible();

  const { study, cases } = await app.call('runs.get', { runId: 1 });
  const [{ q05, q05Interval, strengthClass, landmarks }] = cases;
  expect(study.section.lamellaThickness).toBe(33.5);
  await expect(headline(page, '5 % quantile')).toHaveText(q05.toFixed(1));
  await expect(page.getByRole('group', { name: '5 % quantile' })).toContainText(
    q05Interval.map((limit) => limit.toFixed(1)).join(' to '),
  );
  await expect(headline(page, 'Class reached')).toHaveText(strengthClass);

  await openTab(page, 'Beams');
  await page.getByRole('table', { name: 'Beams' }).getByRole('row').nth(1).click();
  await expectBeam(page, landmarks.weakest);
  const { outcome } = await app.call('runs.beam', { runId: 1, caseIndex: 0, beam: landmarks.weakest });
  const why = page.getByLabel('Why it failed');
  await expect(why).toContainText(`${(outcome.cracks.at(-1).load / 1000).toFixed(1)} kN`);
  await expect(why).toContainText(outcome.atJoint ? /finger joint/i : /knot|wood/i);
});

test('how good must the joints be for GL30c, and what does a change buy?', async ({ app, page }) => {
  const zone = (grade, lamellae) => ({ grade, lamellae });
  const zones = [zone('EDYN-2', 3), zone('VIS-2', 4), zone('EDYN-2', 3)];
  const draft = smallStudy({ section: { width: 100, lamellaThickness: 30, zones } });
  await app.go({ screen: 'setup', draft });
  await page.locator('[data-place="targetClass"] select').selectOption({ label: 'GL30c' });
  await button(page, 'Save and run').click();
  await expect(page.getByText(/2,400 beams in/)).toBeVisible({ timeout: 200_000 });

  const { cases, jointRequirements } = await app.call('runs.get', { runId: 1 });
  const [{ tensileStrength, interval }] = jointRequirements;
  await expect(page.getByRole('group', { name: 'Which joint strength does GL30c need?' })).toContainText(
    `${tensileStrength.toFixed(1)} N/mm² in tension (95 % interval: ${interval[0].toFixed(1)} to ${interval[1].toFixed(1)})`,
  );
  await expect(page.getByRole('img', { name: 'Sweep: 5 % quantile' })).toBeVisible();
  await app.expectAccessible();
  await openTab(page, 'Models');
  await expect(page.getByRole('img', { name: 'Your own strength model' })).toBeVisible();
  await app.expectAccessible();

  await choose(page, 'More actions', 'Compare with');
  await page.getByLabel('Add a run').selectOption({ index: 1 });
  await page.getByLabel('Case of A').selectOption({ index: 2 });
  await page.getByLabel('Case of B').selectOption({ index: 7 });
  const rows = page.getByRole('table', { name: 'Runs side by side' }).getByRole('row');
  const [before, after] = [2, 7].map((index) => cases[index].q05.toFixed(1));
  await expect(rows.filter({ hasText: '5 % quantile' }).getByRole('cell')).toHaveText([
    before,
    `${after} (+${(after - before).toFixed(1)})`,
  ]);
  await expect(rows.last()).toHaveText(
    /Joint tensile strength\s*ft,j,k\s=\s21\sN\/mm².*ft,j,k\s=\s36\sN\/mm²/,
  );
  await app.expectAccessible();
});

test('what did we compute last year, from which inputs, and can I print it?', async ({ app, page }) => {
  const { studyId, cases } = await app.run(
    smallStudy({ name: 'Sports hall', joints: { tensileStrength: 27.5 } }),
  );
  await app.call('studies.save', {
    studyId,
    study: smallStudy({ name: 'Sports hall', joints: { tensileStrength: 35 } }),
  });
  await app.call('studies.update', { studyId, notes: 'Order 4711' });
  await app.call('studies.save', { study: smallStudy({ name: 'Footbridge' }) });

  await page.getByRole('searchbox').fill('4711');
  await expect(button(archivePanel(page), /^Footbridge/)).toHaveCount(0);
  await button(archivePanel(page), /^Sports hall/).click();
  await openTab(page, 'Inputs');
  await expect(page.getByRole('tabpanel')).toContainText(
    /Joint tensile strength\s*f\s*t,j,k\s=\s27\.5\sN\/mm²/,
  );
  await expect(page.getByRole('tabpanel')).toContainText(/Glulab \d+\.\d+\.\d+, model \d/);

  const saved = await app.saved('again.json', () => button(page, 'Save as study file').click());
  expect(JSON.parse(String(saved)).joints.tensileStrength).toBe(27.5);
  const again = JSON.parse(commandLine('run', app.path('again.json'), '--db', app.path('cli.db'), '--json'));
  expect(again.cases[0].q05).toBeCloseTo(cases[0].q05, 7);

  await button(page, 'Report').click();
  const pdf = await app.saved('report.pdf', () => button(page, 'Save as PDF').click());
  expect(pdf.subarray(0, 5).toString()).toBe('%PDF-');
});
