import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { smallStudy, workspace } from '../../support/cli';

const number = expect.any(Number);

test('run, list and show agree, and print the promised keys', async () => {
  const { json, write, glulab } = workspace();
  const study = write('study.json', smallStudy({ sweep: { 'joints.tensileStrength': [20, 40] } }));
  const run = await json('run', study, '--workers', '2');
  const keys = {
    beams: 200,
    mean: number,
    sd: number,
    q05: number,
    q05Interval: [number, number],
    meanModulus: number,
  };
  expect(run).toMatchObject({
    runId: 1,
    seconds: number,
    cases: [{ label: 'joints.tensileStrength = 20', ...keys }, keys],
  });
  expect(run.cases[0].jointShare).toBeGreaterThan(run.cases[1].jointShare);
  expect(await json('show', '1')).toEqual(run);
  expect(await json('resume', '1')).toEqual(run);
  expect(await json('list')).toMatchObject([{ runId: 1, status: 'done' }]);

  const { results } = (await json('show', '1', '--beams')).cases[0];
  expect(results.reduce((sum, { strength }) => sum + strength, 0) / 200).toBeCloseTo(run.cases[0].mean, 9);
  expect((await glulab('show', '1')).stdout).toContain(run.cases[1].q05.toFixed(1));
});

test('solve prints the promised keys', async () => {
  const solved = await workspace().json('solve', resolve('test/fixtures/beams/glulam-joint.beam.json'));
  expect(solved).toMatchObject({
    elastic: { totalLoad: 10000, midspanDeflection: expect.closeTo(8.84804, 4), stress: expect.any(Array) },
    failure: { strength: expect.closeTo(46.65, 2), atJoint: true, cracks: 1 },
  });
});

test('bad input exits with 2, names the place and stores nothing', async () => {
  const { glulab, json, write } = workspace();
  for (const [args, message] of [
    [['run', write('a.json', smallStudy({ test: { span: 0 } }))], 'test.span: must be greater than 0'],
    [['run', write('b.json', '{\n"name" 1}')], 'b.json: Not valid JSON at line 2'],
    [['run', 'missing.json'], 'missing.json'],
    [['run', 'a.json', '--workers', '0'], '--workers'],
    [['run', write('c.json', smallStudy()), '--out', 'nowhere/c.glulab'], 'nowhere/c.glulab: no such'],
    [['show', '9'], 'no run 9'],
    [['frobnicate'], 'unknown command'],
  ]) {
    expect(await glulab(...args, '--json')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
  expect(await json('list')).toEqual([]);
});

test("a study's name stays text, in SQL and on the terminal", async () => {
  const { glulab, json, write } = workspace();
  const name = `x'); DROP TABLE runs; --\u001b[2J`;
  const { stdout } = await glulab('run', write('study.json', smallStudy({ name, beams: 5 })));
  expect(stdout).toContain('DROP TABLE');
  expect(stdout).not.toContain('\u001b');
  expect(await json('list')).toMatchObject([{ name }]);
});

test('an export and a backup carry a run to another archive, once', async () => {
  const { glulab, json, write } = workspace();
  await json('run', write('study.json', smallStudy()));
  const here = await json('show', '1', '--beams');
  const { file } = await json('export', '1');
  expect(await json('import', file, '--db', 'other.sqlite')).toMatchObject({ runIds: [1] });
  expect(await json('import', file, '--db', 'other.sqlite')).toMatchObject({ runIds: [1] });
  expect(await json('show', '1', '--beams', '--db', 'other.sqlite')).toEqual(here);
  await json('backup', 'copy.sqlite');
  expect(await json('show', '1', '--beams', '--db', 'copy.sqlite')).toEqual(here);
  expect(await glulab('export', '1', '--out', 'archive.sqlite')).toMatchObject({ code: 2 });
});
