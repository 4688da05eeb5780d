// The seven questions of the start screen, each answered in German by what the window shows alone.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from './fixture';
import { button, headline, openTab } from './window';

const slowly = { timeout: 200_000 };
const german = (value, decimals = 1) => value.toFixed(decimals).replace('.', ',');
const field = (page, name) => page.getByRole('textbox', { name, exact: typeof name === 'string' });

async function ask(page, question) {
  await button(page, 'Studien').click();
  await button(page, question).click();
}

/** Waits for the newest run as a user would, and gives what the archive holds of it. */
async function ended(app, runId = 1) {
  await expect(app.page.getByText(new RegExp(`^Lauf ${runId} · .* Träger in`))).toBeVisible(slowly);
  await expect.poll(async () => (await app.call('runs.get', { runId })).status, slowly).toBe('done');
  return app.call('runs.get', { runId });
}

async function run(app, beams) {
  await field(app.page, 'Träger je Fall').fill(String(beams));
  await button(app.page, 'Speichern und rechnen').click();
  return ended(app);
}

test.beforeEach(({ app }) => app.setLanguage('de'));

test('1, 3 and 4: a layup’s class, why its weakest beam broke, and its report a year later', async ({
  app,
  page,
}) => {
  await ask(page, 'Welche Festigkeit und Klasse erreicht mein Aufbau?');
  await field(page, 'Name').fill('Turnhalle Nord');
  await page.getByLabel('Aufbau nach EN 14080').selectOption({ label: 'GL30c: T22/T15, fm,j,k = 40 N/mm²' });
  await field(page, 'Höhe').fill('80 cm');
  const { study, cases, startedAt } = await run(app, 400);
  const [{ q05, strengthClass, classCheck, landmarks }] = cases;
  expect(study.section.zones.map(({ lamellae }) => lamellae)).toEqual([4, 12, 4]);
  await expect(headline(page, '5-%-Quantil')).toHaveText(german(q05));
  await expect(headline(page, 'Erreichte Klasse')).toHaveText(strengthClass);
  const verdict = page.getByRole('group', { name: 'Welche Klasse erreicht dieser Aufbau?' });
  await expect(verdict).toBeInViewport();
  await expect(verdict).toContainText(`dort beträgt das 5-%-Quantil ${german(classCheck.strength)}`);

  await ask(page, 'Warum ist dieser Träger gerade dort gebrochen?');
  const { outcome } = await app.call('runs.beam', { runId: 1, caseIndex: 0, beam: landmarks.weakest });
  const cause = page.getByLabel('Versagensursache');
  await expect(cause).toContainText(`${german(outcome.cracks.at(-1).load / 1000)} kN`);
  await expect(cause).toContainText(outcome.atJoint ? 'Keilzinkenverbindung' : /Ast|Holz/);

  await app.call('studies.save', { study: { ...study, name: 'Nie gerechnet' } });
  await app.restart();
  page = app.page;
  await ask(page, 'Was haben wir früher gerechnet, und kann ich es drucken?');
  const day = new Date(startedAt).toLocaleDateString('de', { dateStyle: 'medium' });
  await page.keyboard.type(`${day} ${strengthClass}`);
  const archive = page.getByRole('complementary', { name: 'Archiv' });
  await expect(archive).not.toContainText('Nie gerechnet');
  await archive.getByText('Turnhalle Nord').click();
  await openTab(page, 'Eingaben');
  await expect(page.getByRole('tabpanel')).toContainText(/4\s×\sT22 \+ 12\s×\sT15 \+ 4\s×\sT22/);
  await expect(page.getByRole('tabpanel')).not.toContainText(/T14|EDYN/);
  await button(page, 'Bericht').click();
  await app.saved('bericht.pdf', () => button(page, 'Als PDF speichern').click());
  const first = execFileSync('pdftotext', ['-l', '1', app.path('bericht.pdf'), '-'], { encoding: 'utf8' });
  for (const words of ['Turnhalle Nord', german(q05), strengthClass, 'T22', 'Unterschrift'])
    expect(first).toContain(words);
});

test('2: the joints that GL30c needs, and what better boards gain', async ({ app, page }) => {
  await ask(page, 'Wie gut müssen Keilzinkenverbindungen oder Bretter für GL30c sein?');
  await page.getByLabel('Randzone unten: Sortierklasse').selectOption('T26');
  const [{ tensileStrength }] = (await run(app, 300)).jointRequirements;
  const answer = page.getByRole('group', { name: 'Welche Keilzinkenfestigkeit braucht GL30c?' });
  await expect(answer).toContainText(`${german(1.4 * tensileStrength)} N/mm² auf Biegung`);
  await expect(answer).toBeInViewport();

  await ask(page, 'Bretter vergleichen');
  await field(page, 'Träger je Fall').fill('300');
  await button(page, 'Speichern und rechnen').click();
  const { cases } = await ended(app, 2);
  expect(cases.at(-1).layout.zones.map(({ grade }) => grade)).toEqual(['T30', 'T15', 'T30']);
  for (const { swept, q05 } of cases)
    await expect(page.getByRole('row', { name: `Randzonen: ${Object.values(swept)}` })).toContainText(
      german(q05),
    );
});

test('3: a beam breaks before there is any run', async ({ page }) => {
  await ask(page, 'Warum ist dieser Träger gerade dort gebrochen?');
  await expect(page.getByLabel('Versagensursache')).toContainText('kN', slowly);
});

test('5: what our own boards give, and how far to trust it', async ({ app, page }) => {
  const wave = (at, step) => Math.sin(at * step);
  const rows = Array.from({ length: 80 }, (_, at) =>
    [at + 1, 450 + 50 * wave(at, 1.7), 12.5 + 2.4 * wave(at, 2.3), 33 * Math.exp(0.4 * wave(at, 0.9))]
      .map((value) => german(value))
      .join(';'),
  );
  const header = 'Nr;Rohdichte [kg/m³];E-Modul [GPa];Zugfestigkeit [N/mm²]';
  writeFileSync(app.path('Werk 2026.csv'), [header, ...rows].join('\r\n'));

  await ask(page, 'Was ergeben unsere eigenen Prüfungen, und wie verlässlich ist das?');
  await app.answer(app.path('Werk 2026.csv'));
  await button(page, 'Datei importieren…').click();
  await button(page, 'Datensatz speichern').click();
  await openTab(page, 'Sortierklasse und Simulation');
  await button(page, 'Simulieren').click();
  const [{ q05, layout }] = (await ended(app)).cases;
  expect(layout.zones).toMatchObject([{ grade: 'Werk 2026', lamellae: 15 }]);
  expect(layout.mesh.lamellaThickness).toBe(40);
  await expect(headline(page, '5-%-Quantil')).toHaveText(german(q05));
  await page.getByText(/Umfang Ihrer Stichproben: /).click();
  const trust = page.getByRole('table', { name: /Wie verlässlich/ });
  await expect(trust).toContainText('80 Bretter');
  await expect(trust).toContainText('veröffentlichten Reihen');
});

test('6: what a roof beam carries, and how safely', async ({ app, page }) => {
  await ask(page, 'Was trägt dieses Bauteil, und mit welcher Sicherheit?');
  await field(page, 'Länge').fill('21 m');
  await expect(field(page, 'Auflager in mm von links')).toHaveValue('0; 10500; 21000');
  const [{ loadFactor }] = (await run(app, 200)).cases;
  await expect(
    page.getByText(`das ${german(loadFactor.q05, 2)}-Fache der gegebenen Lasten`),
  ).toBeInViewport();
  await expect(
    page.getByText(/^In der Bemessung ist .* maßgebend, mit einer Ausnutzung von \d+/),
  ).toBeVisible();
  await openTab(page, 'Zuverlässigkeit');
  await expect(page.getByText(/bemessenes Bauteil β\s=\s\d,\d/)).toBeVisible(slowly);
});

test('7: the cheapest layup of a class', async ({ app, page }) => {
  await ask(page, 'Welcher Aufbau erreicht die Klasse am günstigsten?');
  await page.getByLabel(/Qualität 2: Biegefestigkeit/).fill('38');
  await page.getByLabel(/Qualität 3: Biegefestigkeit/).fill('43');
  await expect(page.getByLabel(/Qualität 2: Zugfestigkeit/)).toHaveValue('27,143');
  await button(page, 'Suche starten').click();
  const answer = page.getByText(/^Der günstigste bestätigte Aufbau für GL28c ist/);
  await expect(answer).toBeInViewport(slowly);
  const [best] = (await app.call('searches.get', { name: 'GL28c' })).result.best;
  await expect(answer).toContainText(`${best.zones[0].lamellae} × ${best.zones[0].grade}`);
  const asEntered = { 27.143: /38\sN\/mm² auf Biegung/, 30.714: /43\sN\/mm² auf Biegung/ };
  await expect(answer).toContainText(asEntered[best.jointStrength]);
});
