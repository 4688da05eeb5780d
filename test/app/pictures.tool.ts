// Takes the pictures of the user's guide, which the README shows too: npm run tool -- pictures
import { expect, test } from './fixture';
import { button, openTab } from './window';

const slowly = { timeout: 800_000 };
const words = {
  en: {
    name: 'Sports hall',
    company: 'Example Glulam Ltd',
    templates: 'Try made-up data',
    save: 'Save data set',
  },
  de: {
    name: 'Sporthalle',
    company: 'Beispiel Leimbau GmbH',
    templates: 'Mit erfundenen Daten probieren',
    save: 'Datensatz speichern',
  },
};

for (const language of ['en', 'de'] as const)
  test(`the guide’s pictures in ${language}`, async ({ app, page }) => {
    test.setTimeout(1_800_000);
    const { name, company, templates, save } = words[language];
    const main = page.getByRole('main');
    async function picture(file: string) {
      await page.mouse.move(0, 0);
      await page.evaluate(() => document.activeElement.blur());
      // The camera glides to the failure, and a toast takes its time to go.
      await page.waitForTimeout(3000);
      await expect(page.locator('.toast')).toHaveCount(0);
      await page.screenshot({ path: `docs/guide/${language}/images/${file}.png` });
    }
    async function ask(number: number) {
      await app.go({ screen: 'start' });
      await main
        .locator('button.ask')
        .nth(number - 1)
        .click();
    }
    async function run(runId: number) {
      await main.getByLabel('Name', { exact: true }).press('Control+Enter');
      await expect(main.getByRole('tablist')).toBeVisible(slowly);
      await expect.poll(async () => (await app.call('runs.get', { runId })).status, slowly).toBe('done');
    }

    await app.setLanguage(language);
    await picture('start');

    await ask(1);
    await main.getByLabel('Name', { exact: true }).fill(name);
    await main.getByLabel(/EN 14080/).selectOption({ label: 'GL30c: T22/T15, fm,j,k = 40 N/mm²' });
    await main.getByRole('textbox', { name: /^(Depth|Höhe)$/ }).fill('800');
    await picture('setup');
    await run(1);
    await picture('results');
    await ask(3);
    await expect(main.getByLabel(/^(Why it failed|Versagensursache)$/)).toBeVisible();
    await picture('inspector');
    await app.go({ screen: 'report', runId: 1 });
    await main.getByLabel(/^(Company|Firma)$/).fill(company);
    await main.getByLabel(/^Proje[ck]t$/).fill(`2026-41 ${name}`);
    await picture('report');

    await ask(2);
    await main.getByLabel(/^(Outer zone, bottom|Randzone unten):/).selectOption('T26');
    await run(2);
    await picture('improve');

    await ask(6);
    await run(3);
    await picture('member');

    await ask(5);
    await button(page, templates).first().click();
    await button(page, save).click();
    await openTab(page, 'Simulation');
    await picture('own-data');

    await ask(7);
    await button(page, /^(Start the search|Suche starten)$/).click();
    await expect(main.getByText(/^(The cheapest layup that|Der günstigste bestätigte)/)).toBeVisible(slowly);
    await expect(main.getByRole('progressbar')).toBeHidden(slowly);
    await picture('cheapest');

    await app.go({ screen: 'validation' });
    await picture('validation');
  });
