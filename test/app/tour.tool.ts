// Pictures every screen and tab to its end, in a small and a large window: npm run tool -- tour [LANGUAGE] [THEME]
import { readFileSync } from 'node:fs';
import type { App } from './app';
import { expect, test } from './fixture';
import { button } from './window';

const [language = 'de', theme = 'light'] = JSON.parse(process.env.GLULAB_TOOL_ARGUMENTS ?? '[]');
const sizes = [
  [1920, 1080],
  [1280, 720],
];
/** A long table shows nothing new after these. */
const maxParts = 6;

const example = (name: string, beams: number) => ({
  ...JSON.parse(readFileSync(`resources/examples/${name}.json`, 'utf8')),
  beams,
});

/** Moves whatever scrolls in the screen by a page, or back to its top. Says whether anything moved. */
const scroll = ({ page }: App, pages: number) =>
  page.locator('main, main *:not(nav)').evaluateAll(
    (elements, pages) =>
      elements.filter((element) => {
        if (!/auto|scroll/.test(getComputedStyle(element).overflowY)) return false;
        const before = element.scrollTop;
        element.scrollTop = pages && before + 0.95 * element.clientHeight;
        return element.scrollTop > before + 8;
      }).length > 0,
    pages,
  );

async function toItsEnd(app: App, name: string, fromTabs: boolean) {
  for (const size of sizes) {
    await app.main(({ window }, size) => window.setContentSize(...size), size);
    await app.page.waitForTimeout(700);
    await scroll(app, 0);
    if (fromTabs) await app.page.getByRole('tablist').evaluate((tabs) => tabs.scrollIntoView());
    let part = 1;
    do await app.screenshot(`tour/${size[0]}/${name}-${part}`);
    while (part++ < maxParts && (await scroll(app, 1)));
  }
}

/** What is shown now: each of its tabs, where it has some. */
async function picture(app: App, name: string) {
  await app.setLanguage(language);
  await app.setTheme(theme);
  const tabs = app.page.getByRole('tab');
  // Screens load lazily and charts draw in their own time.
  await app.page.waitForTimeout(2500);
  const count = await tabs.count();
  if (count === 0) await toItsEnd(app, name, false);
  for (let tab = 0; tab < count; tab++) {
    await tabs.nth(tab).click();
    await app.page.waitForTimeout(500);
    await toItsEnd(app, `${name}-tab${tab + 1}`, tab > 0);
  }
  await app.setLanguage('en');
}

async function visit(app: App, route: { screen: string }, name = route.screen) {
  await app.go(route);
  await picture(app, name);
}

test.beforeEach(() => test.setTimeout(1_800_000));

test('the screens without a run', async ({ app, page }) => {
  await page.locator('main details').first().waitFor();
  await page.locator('main details').evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
  await picture(app, 'start');
  for (const screen of ['setup', 'grades', 'calculators', 'validation', 'help', 'about'])
    await visit(app, { screen });
  for (const split of [true, false])
    await visit(app, { screen: 'search', split }, split ? 'limit' : 'search');
  await button(page, 'Start the search').click();
  await expect(page.getByText(/^The cheapest layup that is confirmed/)).toBeVisible({ timeout: 600_000 });
  await expect(button(page, 'Cancel')).toBeHidden({ timeout: 600_000 });
  await picture(app, 'search-result');
});

test('the screens of a run', async ({ app }) => {
  const runIds = [];
  for (const name of ['joints-for-gl30c', 'two-span-roof-beam', 'segment-joints']) {
    const { runId, studyId, cases } = await app.run(example(name, 200));
    const route = { runId, studyId, caseIndex: 0, beam: cases[0].landmarks.weakest };
    for (const screen of ['setup', 'results', 'inspector', 'report'])
      await visit(app, { ...route, screen }, `${name}-${screen}`);
    runIds.push(runId);
  }
  await visit(app, { screen: 'compare', runIds });
  await visit(app, { screen: 'start' }, 'start-with-runs');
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
