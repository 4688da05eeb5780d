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
