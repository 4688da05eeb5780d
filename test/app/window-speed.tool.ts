import Database from 'better-sqlite3';
import { expect, test } from './fixture';
import { openTab, smallStudy } from './window';

const simulated = 2000;

/** Repeats a run's beams up to a count, each copy a little different: simulating a million would take too long. */
function enlarge(file: string, runId: number, count: number) {
  const archive = new Database(file);
  const copied = archive.pragma('table_info(beams)').map(({ name }) => name);
  const scatter = `(1 + ((beam * 7919 + n * 104729) % 1000 - 500) * 2e-5)`;
  const changed = {
    beam: `beam + n * ${simulated}`,
    strength: `strength * ${scatter}`,
    local_modulus: `local_modulus * (1 + (n % 41 - 20) * 5e-4)`,
  };
  archive.exec(`
    WITH RECURSIVE copies(n) AS (SELECT 1 WHERE ${count} > ${simulated} UNION ALL SELECT n + 1 FROM copies WHERE n + 1 < ${count / simulated})
    INSERT INTO beams SELECT ${copied.map((name) => changed[name] ?? name)} FROM copies, beams WHERE run_id = ${runId};
    UPDATE cases SET next_beam = ${count}, end_beam = ${count}, summary = NULL WHERE run_id = ${runId};
    UPDATE runs SET status = 'paused' WHERE id = ${runId};`);
  archive.close();
}

/** From a click to the frame after `selector` is there, in ms. */
const timeClick = (target, selector: string) =>
  target.evaluate(async (element, selector) => {
    const frame = () => new Promise(requestAnimationFrame);
    const start = performance.now();
    element.click();
    do await frame();
    while (!document.querySelector(selector));
    await frame();
    return Math.round(performance.now() - start);
  }, selector);

/** How long the window takes to hear from the main process and show a frame, in ms, over ten seconds. */
const timeAnswers = (page) =>
  page.evaluate(async () => {
    const waits = [];
    for (const end = performance.now() + 10_000; performance.now() < end;) {
      const start = performance.now();
      await window.glulab.call('app', 'info');
      await new Promise(requestAnimationFrame);
      waits.push(performance.now() - start);
    }
    waits.sort((a, b) => a - b);
    const at = (share) => Math.round(waits[Math.floor(share * (waits.length - 1))]);
    return { 'median, ms': at(0.5), '99 %, ms': at(0.99), 'longest, ms': at(1) };
  });

test('the speed of the window', async ({ app }) => {
  test.setTimeout(1_800_000);
  const sizes = [simulated, 100_000, 1_000_000];
  for (const beams of sizes) {
    const { runId } = await app.run(smallStudy({ name: `Run of ${beams} beams`, beams: simulated }));
    enlarge(app.path('archive.db'), runId, beams);
    // Ends at once, and stores the summary as any finished run does.
    await app.call('runs.resume', { runId });
    await expect
      .poll(async () => (await app.call('runs.get', { runId })).status, { timeout: 200_000 })
      .toBe('done');
  }

  const opening = {};
  for (const beams of sizes) {
    await app.restart();
    const { page } = app;
    const study = page.getByRole('complementary').getByText(`Run of ${beams} beams`);
    const tab = (name: string) => page.getByRole('tab', { name });
    const open = await timeClick(study, '[aria-label^="Histogram of"]');
    opening[`${beams.toLocaleString('en')} beams`] = {
      'open, ms': open,
      ratio: Number((open / (Object.values(opening)[0]?.['open, ms'] ?? open)).toFixed(1)),
      'scatter plots, ms': await timeClick(tab('Failure'), '[aria-label="Strength against modulus"]'),
      'sorted table, ms': await timeClick(tab('Beams'), 'tr.clickable'),
    };
  }
  console.log('Opening a run, first thing after the start:');
  console.table(opening);

  const { page } = app;
  const answering = { 'at rest': await timeAnswers(page) };
  for (const [runId, beams] of [
    [1, simulated],
    [3, 1_000_000],
  ]) {
    const archive = new Database(app.path('archive.db'));
    archive.exec(`UPDATE cases SET end_beam = 10000000 WHERE run_id = ${runId};
      UPDATE run_inputs SET study = json_set(study, '$.beams', 10000000) WHERE run_id = ${runId};
      UPDATE runs SET status = 'paused' WHERE id = ${runId}`);
    archive.close();
    await app.call('runs.resume', { runId });
    await app.go({ screen: 'results', runId });
    await openTab(page, 'Distribution');
    await expect.poll(async () => (await app.call('runs.get', { runId })).beamsDone).toBeGreaterThan(beams);
    answering[`running, past ${beams.toLocaleString('en')} beams`] = await timeAnswers(page);
    await app.call('runs.pause', { runId });
  }
  console.log('Answering, with the histogram filling:');
  console.table(answering);
});
