import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import seedrandom from 'seedrandom';
import { expect, test } from './fixture';

const study = (beams) => ({
  format: 1,
  name: 'Durable',
  beams,
  section: { width: 100, lamellaThickness: 30, zones: [{ grade: 'VIS-2', lamellae: 20 }] },
});

/** Enough beams that five short rounds do not finish them. */
const longRun = 6000 * availableParallelism();

async function glulab(app, ...args) {
  const options = {
    cwd: app.folder,
    env: { ...process.env, GLULAB_ARCHIVE: app.path('archive.db') },
    maxBuffer: 1e9,
  };
  const cli = `${process.cwd()}/out/main/cli.js`;
  return JSON.parse((await promisify(execFile)(process.execPath, [cli, ...args, '--json'], options)).stdout);
}

/** To a millionth: the window's V8 and the command line's may round `Math.exp` differently. */
async function strengthsOf(app, runId) {
  const { cases } = await glulab(app, 'show', String(runId), '--beams');
  return cases[0].results.map(
    ({ strength, cracks }) => `${strength.toFixed(6)} ${cracks.map(({ cell }) => cell)}`,
  );
}

const entry = async (app, runId) =>
  (await app.call('studies.list'))[0].runs.find((run) => run.runId === runId);

test('killed at random moments, the app resumes by its button, while the command line writes too', async ({
  app,
}) => {
  test.slow();
  const random = seedrandom('kills');
  const { studyId } = await app.call('studies.save', { study: study(longRun) });
  const { runId } = await app.call('runs.start', { studyId });
  const resume = async () => {
    await app.go({ screen: 'results', runId });
    await app.page.getByRole('main').getByRole('button', { name: 'Resume' }).click();
  };

  for (let kills = 0, done = 0; kills < 5; kills++) {
    await expect
      .poll(async () => (await entry(app, runId)).beamsDone, { intervals: [50] })
      .toBeGreaterThan(done);
    await sleep(300 * random());
    // A utility process dies first in every second round.
    if (kills % 2)
      await app.main(({ app }) => {
        const worker = app.getAppMetrics().find(({ serviceName }) => serviceName?.includes('NodeService'));
        process.kill(worker.pid, 'SIGKILL');
      });
    await app.kill();
    await app.start();
    const { status, beamsDone } = await entry(app, runId);
    expect(status).toBe('interrupted');
    expect(beamsDone).toBeGreaterThan(done);
    done = beamsDone;
    await resume();
  }

  const uninterrupted = await glulab(app, 'run', app.write('study.json', study(longRun)));
  await expect.poll(async () => (await entry(app, runId)).status, { timeout: 400_000 }).toBe('done');
  expect(await strengthsOf(app, runId)).toEqual(await strengthsOf(app, uninterrupted.runId));
});

test('a run merged from parts opens in the window, down to its weakest beam', async ({ app, page }) => {
  const file = app.write('study.json', study(200));
  for (const part of [1, 2]) await glulab(app, 'run', file, '--shard', `${part}/2`);
  const merged = await glulab(
    app,
    'merge',
    'part-1-of-2.glulab',
    'part-2-of-2.glulab',
    '--out',
    'all.glulab',
  );

  await app.answer(app.path('all.glulab'));
  await app.menu('open');
  await expect(page.getByRole('main')).toContainText(merged.cases[0].q05.toFixed(1));
  await app.go({ screen: 'inspector', runId: 1, caseIndex: 0, beam: merged.cases[0].landmarks.weakest });
  const weakest = Math.min(...(await strengthsOf(app, 1)).map(parseFloat));
  await expect(page.getByRole('main')).toContainText(weakest.toFixed(1));
});
