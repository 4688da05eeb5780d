// Pictures every screen and tab in both languages and themes: npm run tool -- tour
import { readFileSync } from 'node:fs';
import type { App } from './app';
import { expect, test } from './fixture';
import { button } from './window';

const example = (name: string, beams: number) => ({
  ...JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8')),
  beams,
});

/** What is shown now: each of its tabs, where it has some. */
async function picture(app: App, name: string) {
  const tabs = app.page.getByRole('tab');
  // Screens load lazily and charts draw in their own time.
  await app.page.waitForTimeout(2500);
  const count = await tabs.count();
  if (count === 0) await app.screenshots(`tour/${name}`);
  for (let tab = 0; tab < count; tab++) {
    await tabs.nth(tab).click();
    await app.page.waitForTimeout(1000);
    await app.screenshots(`tour/${name}-${tab + 1}`);
  }
}

async function visit(app: App, route: { screen: string }, name = route.screen) {
  await app.go(route);
  await picture(app, name);
}

test.beforeEach(() => test.setTimeout(1_800_000));

test('the screens without a run', async ({ app }) => {
  for (const screen of ['start', 'grades', 'calculators', 'validation', 'help', 'about'])
    await visit(app, { screen });
});

test('the screens of a run', async ({ app }) => {
  const runIds = [];
  for (const name of ['reference-beam', 'joints-for-gl30c', 'segment-depth']) {
    const { runId, studyId, cases } = await app.run(example(name, 200));
    const route = { runId, studyId, caseIndex: 0, beam: cases[0].landmarks.weakest };
    for (const screen of ['setup', 'results', 'inspector', 'report'])
      await visit(app, { ...route, screen }, `${name}-${screen}`);
    runIds.push(runId);
  }
  await visit(app, { screen: 'compare', runIds });
});

test('the screens of test data', async ({ app, page }) => {
  await visit(app, { screen: 'test-data' });
  const templates = button(page, 'Try made-up data');
  const count = await templates.count();
  expect(count).toBeGreaterThan(0);
  for (let template = 0; template < count; template++) {
    await templates.nth(template).click();
    if (template === 0) await picture(app, 'import');
    await button(page, 'Save data set').click();
    await picture(app, `data-set-${template + 1}`);
    await button(page, 'Overview and templates').click();
  }
});
