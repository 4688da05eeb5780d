import { draftDataSet } from '../../src/core/data-sets/import';
import { jointStrengthOf } from '../../src/core/data-sets/joints';
import { templateFile } from '../../src/core/data-sets/templates';
import { expect, test } from './fixture';
import { archivePanel, button, choose, dropFile, headline, openTab, smallStudy } from './window';

const json = (value: object) => Buffer.from(JSON.stringify(value));

test('a study is renamed, tagged, copied, deleted and brought back; a hostile name stays text', async ({
  app,
  page,
}) => {
  const name = '<img src=x onerror="document.title=1">{0} =1+1 f_{x}';
  const archive = archivePanel(page);
  await app.run(smallStudy());
  await app.call('studies.save', { study: smallStudy({ name: 'Other' }) });
  await choose(page, 'Actions for Purlin', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill(name);
  await page.getByRole('textbox', { name: 'Tags' }).fill('<b>hall</b>, 2025');
  await page.getByRole('textbox', { name: 'Notes' }).fill('<script>document.title=1</script>');
  await app.expectAccessible();
  await button(page, 'Save').click();

  await button(archive, '<b>hall</b>').click();
  await expect(button(archive, /^Other/)).toHaveCount(0);
  await choose(page, `Actions for ${name}`, 'Run again');
  await expect(page.getByText(/^Run 2 .* 200 beams in/)).toBeVisible();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
  await openTab(page, 'Inputs');
  await expect(page.getByRole('tabpanel')).toContainText('<script>document.title=1</script>');
  await expect(page.locator('body img, body script, body b')).toHaveCount(0);

  await choose(page, `Actions for ${name}`, 'Compare its runs');
  await expect(button(page, `A · ${name}`)).toBeVisible();
  await expect(page.getByText('The inputs are the same.')).toBeVisible();
  const csv = await app.saved('runs.csv', () => choose(page, 'Save table', 'CSV'));
  expect(String(csv).trim().split('\n')).toHaveLength(3);

  await choose(page, `Actions for ${name}`, 'Delete');
  await expect(page.getByRole('log')).toContainText(`Deleted “${name}”`);
  await expect(page.getByText('There are no runs to compare yet')).toBeVisible();
  await expect(page.locator('body img')).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(archive).toContainText('2 runs');

  await choose(page, `Actions for ${name}`, 'Duplicate');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue(`${name} (copy)`);
  expect(await page.title()).not.toBe('1');
});

test('study files and exports are imported by a drop, and a bad file is refused by name', async ({
  app,
  page,
}) => {
  const { cases } = await app.run(smallStudy());
  const exported = await app.saved('purlin.glulab', () => choose(page, 'Actions for Purlin', 'Export'));
  await choose(page, 'Actions for Purlin', 'Delete');
  await expect(archivePanel(page)).toContainText('No studies yet');

  await dropFile(page, 'purlin.glulab', exported);
  await expect(headline(page, '5 % quantile')).toHaveText(cases[0].q05.toFixed(1));

  await dropFile(page, 'typo.json', json(smallStudy({ beems: 5 })));
  await expect(page.getByRole('log')).toContainText(
    /typo\.json was not imported.*beems: is not a known key/s,
  );
  await app.expectAccessible();

  await dropFile(page, 'rafter.json', json(smallStudy({ name: 'Rafter' })));
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Rafter');
});

test('a run is paused, resumed, killed with its app, resumed again and cancelled', async ({ app, page }) => {
  const { studyId } = await app.call('studies.save', { study: smallStudy({ beams: 5_000_000 }) });
  const { runId } = await app.call('runs.start', { studyId });
  const run = () => app.call('runs.get', { runId });
  const grows = async () => {
    const { beamsDone } = await run();
    await expect.poll(async () => (await run()).beamsDone).toBeGreaterThan(beamsDone);
  };
  await app.go({ screen: 'results', runId });
  await expect(page.getByText(/of 5,000,000 beams\s+· about .* left/)).toBeVisible();
  await button(page, 'Pause').click();
  await expect(page.getByRole('main')).toContainText('Paused');
  const { beamsDone } = await run();
  await expect(
    page.getByRole('img', { name: `Histogram of ${beamsDone.toLocaleString('en')} beam` }),
  ).toBeVisible();
  await app.expectAccessible();
  await button(page.getByRole('main'), 'Resume').click();
  await grows();

  await app.kill();
  await app.start();
  await expect(archivePanel(app.page)).toContainText('Interrupted');
  await button(archivePanel(app.page), 'Resume').click();
  await grows();
  await button(app.page, 'Cancel').click();
  await expect(app.page.getByRole('main')).toContainText('Cancelled');
  expect((await run()).status).toBe('cancelled');
});

const focused = (page) => page.locator(':focus');

test('the keyboard starts in the main region, and the list is one tab stop', async ({ app, page }) => {
  const archive = archivePanel(page);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await app.run(smallStudy({ beams: 20 }));
  for (let number = 1; number <= 7; number++)
    await app.call('studies.save', { study: smallStudy({ name: `Hall ${number}` }) });
  await app.call('studies.update', { studyId: 8, tags: ['a', 'b', 'c'] });
  await expect(archive.getByRole('row')).toHaveCount(8);
  await expect(page.getByRole('main')).toBeFocused();
  await press('Tab');
  await expect(page.locator('main :focus')).toHaveCount(1);

  await archive.getByRole('searchbox').focus();
  await press('Tab', 'ArrowRight');
  await expect(button(archive, 'b')).toBeFocused();
  await press('Tab');
  await expect(button(archive, /^Hall 7/)).toBeFocused();
  await press('ArrowDown', 'Tab');
  await expect(page.locator('main :focus')).toHaveCount(1);
  await press('Shift+Tab');
  await expect(button(archive, /^Hall 6/)).toBeFocused();

  await press('Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Run', exact: true })).toBeFocused();
  await press('Escape');
  await expect(button(archive, /^Hall 6/)).toBeFocused();
  await press('ArrowRight', 'Enter');
  await expect(focused(page)).toHaveRole('menuitem');
  await press('End', 'Enter');
  await expect(button(archive, /^Hall 5/)).toBeFocused();

  await press('End', 'ArrowRight', 'ArrowDown');
  await expect(focused(page)).toContainText('Run 1');
  await app.expectAccessible();
  await press('ArrowLeft', 'ArrowLeft');
  await expect(archive.getByRole('row', { expanded: false })).toContainText('Purlin');
  await press('Home');
  await expect(button(archive, /^Hall 7/)).toBeFocused();
  await press('End', 'Enter');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Purlin');
  await expect(page.getByRole('main')).toBeFocused();

  await button(page, 'Hide the archive').focus();
  await press('Shift+Tab');
  await expect(button(page, 'Skip to the main content')).toBeInViewport();
  await press('Enter');
  await expect(page.getByRole('main')).toBeFocused();
  await button(archive, /^Hall 2/).click({ button: 'right' });
  await expect(page.getByRole('menuitem', { name: 'Duplicate' })).toBeVisible();
});

test('a study shows its last result, and is found by date, grade and class; copies are numbered', async ({
  app,
  page,
}) => {
  const archive = archivePanel(page);
  const { studyId, startedAt, cases } = await app.run(
    smallStudy({ beams: 80, section: { zones: [{ grade: 'T22', lamellae: 10 }] } }),
  );
  const [{ q05, strengthClass }] = cases;
  await app.call('studies.save', { studyId, study: smallStudy() });
  await app.call('studies.save', { study: smallStudy({ name: 'Other', targetClass: 'GL20h' }) });
  const day = new Date(startedAt).toLocaleDateString('de', { dateStyle: 'medium' });
  await expect(button(archive, /^Purlin/)).toContainText(`${q05.toFixed(1)} N/mm² · ${strengthClass}`);
  for (const [query, names] of [
    ['T22', ['Purlin']],
    ['GL 20h', ['Other']],
    [strengthClass, ['Purlin']],
    [day, ['Other', 'Purlin']],
    ['01.01.1999', []],
    ['', ['Other', 'Purlin']],
  ]) {
    await archive.getByRole('searchbox').fill(query);
    await expect(archive.getByRole('row')).toContainText(names);
    await expect(archive.getByRole('row')).toHaveCount(names.length);
  }

  await choose(page, 'Actions for Purlin', 'Duplicate');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Purlin (copy)');
  await app.go({ screen: 'start' });
  await app.setLanguage('de');
  await expect(button(page.getByRole('treegrid'), /^Purlin f/)).toContainText(day);
  await choose(page, 'Aktionen für Purlin (copy)', 'Duplizieren');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('Purlin (Kopie 2)');
});

test('an export and its import say which data sets came along', async ({ app, page }) => {
  const { dataSet } = draftDataSet(templateFile('joints', 'en'));
  const tests = jointStrengthOf(dataSet);
  await app.call('dataSets.save', { dataSet: { ...dataSet, name: 'Line 2' } });
  const joints = { tensileStrength: tests.tensileStrength, basis: tests.basis };
  await app.run(smallStudy({ beams: 20, joints }));
  const exported = await app.saved('purlin.glulab', () => choose(page, 'Actions for Purlin', 'Export'));
  await expect(page.getByRole('log')).toContainText('The file also holds the data set “Line 2”.');
  await app.call('dataSets.save', { dataSet: { ...dataSet, name: 'Line 2', moisture: 9 }, replace: true });
  await app.setLanguage('de');
  await dropFile(page, 'purlin.glulab', exported);
  await expect(page.getByRole('log')).toContainText(
    'Der Datensatz „Line 2“ wurde als „Line 2 (2)“ übernommen',
  );
});

test('a comparison gives each column’s section, also of segment timber', async ({ app, page }) => {
  const segments = { format: 1, name: 'Segments', beams: 5, product: 'segment-timber' };
  const runs = [await app.run(smallStudy({ beams: 5 })), await app.run(segments)];
  await app.go({ screen: 'compare', runIds: runs.map(({ runId }) => runId) });
  const { strips, stripWidth } = runs[1].cases[0].layout.mesh;
  await expect(page.getByRole('row', { name: 'Section b × h' }).getByRole('cell')).toContainText([
    '100 × 300',
    `${Number((strips * stripWidth).toFixed(1))} ×`,
  ]);
});
