// What a release stored must open, whole, in every later one. These fixtures are never written again.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { modelVersion } from '@core/study/version';
import { importFile, readStudy } from '@main/archive/transfer';
import { dataSetsOf } from '@main/data-sets/library';
import { gradesOf } from '@main/grades/library';
import { workspace } from '../../support/cli';
import { openRunner } from '../../support/runs';

const fixture = (name) => readFileSync(`test/fixtures/format-1/${name}`);
const expected = JSON.parse(fixture('expected.json').toString());
const [first, paused] = [expected.runs[0], expected.runs.at(-1)];

function openFixture() {
  const { path, write } = workspace();
  return openRunner({ file: path(write('archive.sqlite', fixture('archive.sqlite'))) });
}

function stored(archive, runId) {
  const run = archive.runs.get(runId);
  const cases = run.cases.map((each, caseIndex) => {
    const beams = [...archive.beams.results({ runId, caseIndex })];
    const cracks = beams.map((beam) => beam.cracks.map(({ cell }) => cell));
    return { ...each, strengths: beams.map(({ strength }) => strength), cracks };
  });
  return { ...run, cases };
}

/** The same beams, but for the last digits that processors and V8 versions may differ in. */
const sameBeams = ({ cases }) =>
  cases.map(({ strengths, cracks }) => ({
    cracks,
    strengths: strengths.map((value) => expect.closeTo(value, 4)),
  }));

test('the archive opens with its runs, notes, grades and data sets', () => {
  const { archive } = openFixture();
  expect(expected.runs.map(({ runId }) => stored(archive, runId))).toMatchObject(expected.runs);
  expect(archive.studies.get(1)).toMatchObject({ notes: 'Angebot 12', tags: ['2026', 'Halle'] });
  expect(gradesOf(archive).get('Werk 2')).toMatchObject(expected.grade);
  expect(dataSetsOf(archive).get('Bretter')).toMatchObject(expected.dataSet);
});

test('its stored and pinned beams replay', async () => {
  const { archive, runner } = openFixture();
  const keys = expected.runs.flatMap(({ runId }) =>
    archive.specimens.list(runId).map(({ caseIndex, beam }) => ({ runId, caseIndex, beam })),
  );
  expect(keys).toContainEqual({ runId: 1, ...first.pinned[0] });
  for (const key of keys) {
    const { outcome } = await runner.replayer.beam(key);
    expect(outcome.strength).toBeCloseTo(
      expected.runs[key.runId - 1].cases[key.caseIndex].strengths[key.beam],
      4,
    );
  }
});

test('the export imports', () => {
  const { archive } = openRunner();
  const { runIds } = importFile(archive, 'export.glulab', fixture('export.glulab'));
  expect(runIds.map((runId) => stored(archive, runId))).toMatchObject([first, { ...paused, runId: 2 }]);
});

// If this fails, a seed gives other beams than it did: undo that, or raise modelVersion and pin its beams anew.
test('model version 1 gives its pinned beams, from the stored inputs, the study file and a paused run', async () => {
  expect(modelVersion).toBe(1);
  const { archive, runner, run } = openFixture();
  for (const before of expected.runs.slice(0, -1))
    expect(stored(archive, await run(archive.runs.study(before.runId))).cases).toMatchObject(
      sameBeams(before),
    );
  const fromFile = await run(readStudy('study.json', fixture('study.json')));
  await runner.finished(runner.resume(paused.runId));
  for (const runId of [fromFile, paused.runId])
    expect(stored(archive, runId).cases).toMatchObject(sameBeams(first));
});
