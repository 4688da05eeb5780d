import { readdirSync } from 'node:fs';
import { expect, test } from './fixture';
import { smallStudy } from './window';

test('the manual shows every page for users, searches, and follows its links', async ({ app, page }) => {
  await app.menu('help');
  const title = page.locator('article h1');
  await expect(title).toHaveText('Getting started');
  const pages = page.getByRole('navigation', { name: /^(Pages of|Seiten des)/ }).getByRole('button');
  const count = (folder) => readdirSync(folder).filter((name) => name.endsWith('.md')).length;
  const forDevelopers = ['Architecture', 'Performance'];
  await expect(pages).toHaveCount(count('docs') + count('docs/guide/en') - forDevelopers.length);
  for (const name of forDevelopers) await expect(pages.getByText(name)).toHaveCount(0);
  for (const language of ['de', 'en'] as const) {
    await app.setLanguage(language);
    for (const entry of (await pages.all()).slice(0, language === 'de' ? count('docs/guide/de') : Infinity)) {
      await entry.click();
      await expect(title).toHaveText(await entry.innerText());
      await expect(page.locator('article')).toHaveAttribute('lang', language);
      await page
        .locator('article img')
        .evaluateAll((images) => Promise.all(images.map((image) => image.decode())));
    }
  }

  await page.getByLabel('Search the manual').fill('appimage tar.gz');
  await expect(pages).toHaveText(['Install']);
  await pages.click();
  await expect(page.locator('article').getByText('AppImage').first()).toBeInViewport();
  await app.expectAccessible();

  await page.getByLabel('Search the manual').clear();
  await app.setLanguage('de');
  await pages.getByText('Erste Schritte').click();
  await page.getByRole('link', { name: 'nennt, um wie viel' }).click();
  await expect(page.getByRole('heading', { name: 'Wie verlässlich ein Ergebnis ist' })).toBeInViewport();
  await page.getByRole('link', { name: 'Test data' }).click();
  await page.getByRole('link', { name: 'guide', exact: true }).click();
  await expect(title).toHaveText('5. Eigene Prüfungen');
});

test('F1 opens the guide at the page for the screen', async ({ app, page }) => {
  const { runId } = await app.run(smallStudy({ beams: 20 }));
  const member = { kind: 'member', length: 6000, supports: [0, 6000], selfWeight: true };
  const expected = [
    [{ screen: 'setup' }, '1.'],
    [{ screen: 'results', runId }, '1.'],
    [{ screen: 'setup', draft: smallStudy({ targetClass: 'GL30c' }) }, '2.'],
    [{ screen: 'inspector', runId, caseIndex: 0, beam: 0 }, '3.'],
    [{ screen: 'report', runId }, '4.'],
    [{ screen: 'test-data' }, '5.'],
    [{ screen: 'setup', draft: smallStudy({ test: member }) }, '6.'],
    [{ screen: 'search' }, '7.'],
  ];
  expect(await app.main(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('help').accelerator)).toBe(
    'F1',
  );
  for (const [route, chapter] of expected) {
    await app.go(route);
    await expect(page.locator('article.manual')).toBeHidden();
    await page.getByRole('main').getByRole('heading').first().waitFor();
    await app.menu('help');
    await expect(page.locator('article h1')).toContainText(chapter);
  }
});

test('About names the version, the sources and the licences', async ({ app, page }) => {
  await app.menu('about');
  const main = page.getByRole('main');
  await expect(main).toContainText((await app.call('app.info')).version);
  await expect(main).toContainText('Ehlbeck, Colling (1987)');
  await page.getByText(/\d+ packages/).click();
  for (const name of ['electron', 'better-sqlite3', 'zod', 'three'])
    await expect(page.locator('summary', { hasText: new RegExp(`^${name} `) })).toBeVisible();
  await expect(main).toContainText('node run.js glulab --help');
  await page.locator('summary', { hasText: /^svelte / }).click();
  await expect(page.locator('details details[open]')).toContainText('Permission is hereby granted');
  await app.setTheme('dark');
  await app.expectAccessible();
});
