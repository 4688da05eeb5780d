import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { productOf } from '@core/products';
import { resultOf } from '@core/search/result';
import { studyOf } from '@core/search/study';
import { answerOf } from '@core/search/words';
import { mean } from '@core/statistics/moments';
import { ascending, quantile } from '@core/statistics/quantile';
import { planStudy } from '@core/study/study';
import { conduct } from '@main/search/conduct';
import { workspace } from '../../support/cli';
import { boardsCsv } from '../../support/measured-boards';
import { realWorkers } from '../../support/runs';
import { begun, smallSearch } from '../../support/searches';

async function ended(kept, options = {}) {
  await conduct(kept, { launch: realWorkers, workers: 1, ...options });
  return kept;
}

describe('on a space that is run in full, on other beams', () => {
  let inFull;
  beforeAll(() => {
    const { search, state } = begun(smallSearch());
    inFull = state.candidates.map((candidate) => {
      const simulator = productOf('glulam').simulator(
        planStudy(studyOf(search, candidate)).cases[0].input,
        'fresh',
      );
      const beams = Array.from({ length: 5000 }, (_, beam) => simulator.test(simulator.sample(beam)));
      return {
        cost: candidate.cost,
        q05: quantile(ascending(beams.map(({ strength }) => strength)), 0.05),
        modulus: mean(beams.map(({ localModulus }) => localModulus)),
      };
    });
  });

  it.each([
    ['1', { strength: 26 }],
    ['2', { strength: 29 }],
    ['3', { strength: 32 }],
    ['4', { strength: 34 }],
    ['5', { strength: 27, modulus: 12_800 }],
  ])('seed %s finds the cheapest layup for %j, and that one holds', async (seed, target) => {
    const [best] = resultOf(await ended(begun(smallSearch({ seed, target })))).best;
    const { strength, modulus = 0 } = target;
    expect(inFull[best.index].q05).toBeGreaterThanOrEqual(strength);
    expect(inFull[best.index].modulus).toBeGreaterThanOrEqual(modulus);
    // The noise: half an interval of the confirmation, 1.5 %, and as much of the full run.
    const surely = inFull.filter((each) => each.q05 >= 1.03 * strength && each.modulus >= 1.005 * modulus);
    expect(best.cost).toBeLessThanOrEqual(surely[0].cost);
  });
});

it('gives the same on any number of workers, and when it is cancelled and resumed', async () => {
  const file = smallSearch({ beams: 1000 });
  const whole = await ended(begun(file));
  let stored;
  const [kept, controller] = [begun(file), new AbortController()];
  await ended(kept, {
    signal: controller.signal,
    onStep: () => (stored = JSON.stringify(kept)),
    onProgress: ({ step }) => step === 'confirm' && setTimeout(() => controller.abort()),
  });
  expect(resultOf(JSON.parse(stored))).toMatchObject({ done: false, best: [], candidates: 20 });
  const resumed = await ended(JSON.parse(stored), { workers: 3 });
  expect(resumed.state.candidates).toEqual(whole.state.candidates);
});

it('says what is nearest and what it lacks', async () => {
  const result = resultOf(
    await ended(begun(smallSearch({ beams: 500, target: { strength: 60, modulus: 20_000 } }))),
  );
  expect(result).toMatchObject({ best: [], nearest: { verdict: 'no', jointStrength: 32 } });
  expect(result.nearest.zones[0].grade).toBe('T26');
  expect(answerOf(result).en).toMatch(
    /^No layup.*The strength is [\d.]+\s% short.*The modulus is [\d.]+\s% short/,
  );
});

describe('the command line', () => {
  it('confirms a class as a run of the study does, and reads its export back', async () => {
    const { json, write, path } = workspace();
    const present = { zones: [{ grade: 'T26', lamellae: 8 }], jointStrength: 32 };
    const file = smallSearch({ name: '<b>Ours', beams: 600, target: { class: 'GL24c' }, present });
    const found = await json(
      'optimise',
      write('search.json', file),
      '--out',
      'out.json',
      '--out',
      'out.html',
    );
    expect(found).toMatchObject({ candidates: 20, best: { verdict: 'yes', saving: 398 - found.best.cost } });
    const { classCheck } = (await json('run', write('study.json', found.best.study))).cases[0];
    expect(classCheck).toMatchObject({
      strengthInterval: found.best.q05Interval,
      modulus: found.best.modulus,
    });
    expect(readFileSync(path('out.html'), 'utf8')).toMatch(/<h1[^>]*>&#60;b&#62;Ours<\/h1>/);

    // The same seconds show that nothing was computed again.
    expect(await json('optimise', 'out.json', '--db', 'other.sqlite')).toEqual(found);
    expect(await json('optimise', '<b>Ours')).toEqual(found);

    const edited = JSON.parse(readFileSync(path('out.json'), 'utf8'));
    Object.assign(edited, { present: undefined, supply: [{ grade: 'T26', price: 500 }] });
    const anew = await json('optimise', write('edited.json', edited));
    expect(anew).toMatchObject({ name: '<b>Ours (2)', candidates: 2 });
  });

  it('finds a grading limit from a file of boards', async () => {
    const { glulab, write } = workspace();
    const options = '--lamellae 10 --thickness 30 --joints 32 --beams 1000 --json'.split(' ');
    const { stdout, code } = await glulab('limit', write('boards.csv', boardsCsv), ...options);
    expect(code).toBe(0);
    const { limits, best } = JSON.parse(stdout);
    expect(limits.map((each) => [each.limit, each.yield])).toEqual([
      [null, null],
      [14_000, 0.4],
      [12_000, 0.6],
      [10_000, 0.8],
    ]);
    expect(best).toMatchObject({ limit: 14_000, basis: 'confirmed' });
    expect(best.q05Interval[0]).toBeGreaterThan(limits[0].q05Interval[1]);
  });
});
