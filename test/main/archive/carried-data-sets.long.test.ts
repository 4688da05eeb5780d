import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { knownLamellaeOf } from '@core/data-sets/as-built';
import { gradeFromBoards } from '@core/data-sets/grade';
import { rowsOf } from '@core/data-sets/groups';
import { jointStrengthOf } from '@core/data-sets/joints';
import { materialRegression, publishedForms } from '@core/data-sets/material-regression';
import { regress } from '@core/data-sets/regress';
import { jointFields, plainBeam, studyWith } from '@core/data-sets/study';
import { Archive } from '@main/archive/archive';
import { pack, unpack } from '@main/archive/export-file';
import { exportOf, importFile } from '@main/archive/transfer';
import { dataSetsOf } from '@main/data-sets/library';
import { workspace } from '../../support/cli';
import { madeUp } from '../../support/own-data';
import { inArchive, openRunner } from '../../support/runs';

const [boards, joints, built] = [
  madeUp('boards', 'Bretter'),
  madeUp('joints', 'Zinken'),
  madeUp('as-built', 'Binder'),
];
const others = [
  madeUp('boards', 'Andere', 1.02),
  madeUp('joints', 'Alte', 1.05),
  madeUp('as-built', 'Anderer', 1.02),
  madeUp('beams', 'Träger'),
];
const { grade } = gradeFromBoards(boards, { name: 'Werk', method: 'fit', group: 'B' });
const tests = jointStrengthOf(joints);
const plain = { ...plainBeam('Halle', 'VIS-2'), beams: 3 };
const withJoints = studyWith(plain, jointFields(tests.tensileStrength, tests));
const withGrade = studyWith(plain, { grades: { Werk: grade }, 'section.zones.0.grade': 'Werk' });
const { property, response, terms } = publishedForms(boards)[0];
const regression = materialRegression(
  boards,
  regress(boards, rowsOf(boards, 'A'), response, terms),
  property,
);

function archiveWith(...dataSets) {
  const archive = new Archive(':memory:');
  for (const dataSet of dataSets) dataSetsOf(archive).save(dataSet);
  return archive;
}
const exported = (study, archive = archiveWith(boards, joints, built, ...others)) =>
  exportOf(archive, archive.studies.add(study));

test.each([
  ['an own grade', withGrade, ['Bretter']],
  ['tested joints', withJoints, ['Zinken']],
  ['a regression', studyWith(plain, { [`material.regressions.${property}`]: regression }), ['Bretter']],
  ['known lamellae', studyWith(plain, { knownLamellae: knownLamellaeOf(built) }), ['Binder']],
  [
    'a variant’s joints',
    { ...plain, variants: [{ label: 'A', set: jointFields(tests.tensileStrength, tests) }] },
    ['Zinken'],
  ],
  ['a grade that it does not use', { ...plain, grades: { Werk: grade } }, []],
  ['joints set anew', { ...withJoints, joints: { ...withJoints.joints, tensileStrength: 50 } }, []],
  [
    'unfinished inputs',
    { grades: 5, joints: 'x', variants: [7, { set: { 'joints.a.b': 1 } }], knownLamellae: [1] },
    [],
  ],
])('a study with %s carries just its data sets', (_, study, names) => {
  expect(exported(study).dataSets).toEqual(names);
});

test('an old run’s data set comes along after the study has changed', async () => {
  const { archive, run } = openRunner();
  dataSetsOf(archive).save(joints);
  const { studyId } = archive.runs.entry(await run(withJoints));
  archive.studies.update(studyId, { study: plain });
  expect(exportOf(archive, studyId).dataSets).toEqual(['Zinken']);
});

test('other data of the same name stay, nothing doubles, and the next export carries the right ones', () => {
  const { bytes } = exported(withGrade);
  const theirs = madeUp('boards', 'Bretter', 1.02);
  const archive = archiveWith(theirs);
  const carried = { nameInFile: 'Bretter', name: 'Bretter (2)' };
  const { studyId, dataSets } = importFile(archive, 'a.glulab', bytes);
  expect(dataSets).toEqual([{ ...carried, added: true }]);
  expect(importFile(archive, 'a.glulab', bytes).dataSets).toEqual([{ ...carried, added: false }]);
  const library = dataSetsOf(archive);
  expect(library.list().map(({ name }) => library.get(name))).toEqual([
    theirs,
    { ...boards, name: 'Bretter (2)' },
  ]);

  const back = exportOf(archive, studyId);
  expect(back.dataSets).toEqual(['Bretter (2)']);
  expect(importFile(archiveWith(boards), 'b.glulab', back.bytes).dataSets).toEqual([
    { nameInFile: 'Bretter (2)', name: 'Bretter', added: false },
  ]);
});

test('an export with a damaged data set is refused whole', () => {
  const source = unpack('a.glulab', exported(withJoints).bytes);
  source.library('data-sets').put('Zinken', { ...joints, lines: [1] });
  const archive = archiveWith();
  expect(() => importFile(archive, 'a.glulab', pack(source))).toThrow(/a\.glulab.*damaged/);
  expect([archive.studies.list(), dataSetsOf(archive).list()]).toEqual([[], []]);
});

test('an export with data sets has the format of the release', () => {
  const released = readFileSync('test/fixtures/format-1/export.glulab');
  const [format, now] = [released, exported(withJoints).bytes].map((bytes) =>
    gunzipSync(bytes).readUInt32BE(60),
  );
  expect(now).toBe(format);
});

test('the command line says what came along', async () => {
  const [here, there] = [workspace(), workspace()];
  inArchive(here.archiveFile, (archive) => dataSetsOf(archive).save(joints));
  await here.json('run', here.write('study.json', withJoints));
  const file = there.path('a.glulab');
  expect((await here.glulab('export', '1', '--out', file)).stdout).toContain(
    'also holds the data set “Zinken”',
  );
  expect((await there.glulab('import', file)).stdout).toContain('The data set “Zinken” came along.');
  expect((await there.json('import', file)).dataSets).toEqual([
    { name: 'Zinken', nameInFile: 'Zinken', added: false },
  ]);
});
