import { expect, test } from 'vitest';
import { withField } from '@core/base/paths';
import { planStudy } from '@core/study/study';
import { differences } from '@renderer/compare/differences';

const section = { width: 100, lamellaThickness: 30, zones: [{ grade: 'EDYN-2', lamellae: 20 }] };
const run = (runId, more) => ({
  runId,
  study: planStudy({ format: 1, name: `Study ${runId}`, section, ...more }).study,
});
const swept = run(1, { sweep: { 'joints.tensileStrength': [20, 30] } });

test('two cases of a sweep differ in the swept value alone', () => {
  const found = differences([0, 1].map((caseIndex) => ({ run: swept, caseIndex })));
  expect(found.map(({ path, values }) => [path, values.map(({ en }) => en.replace(/\s/g, ' '))])).toEqual([
    [
      'joints.tensileStrength',
      [
        'ft,j,k = 20 N/mm², fm,j,k = 28 N/mm² (factor 1.4)',
        'ft,j,k = 30 N/mm², fm,j,k = 42 N/mm² (factor 1.4)',
      ],
    ],
  ]);
});

test('another grade is one difference, and so is another grade under the same name', () => {
  const paths = (other) =>
    differences([run(3, {}), other].map((run) => ({ run, caseIndex: 0 }))).map(({ path }) => path);
  expect(paths(run(4, { section: { ...section, zones: [{ grade: 'VIS-2', lamellae: 20 }] } }))).toEqual([
    'section.zones',
  ]);
  const grade = swept.study.grades['EDYN-2'];
  const denser = { ...grade, density: { ...grade.density, mean: grade.density.mean + 10 } };
  expect(paths(run(5, { grades: { 'EDYN-2': denser } }))).toEqual(['grades.EDYN-2']);
});

test('a case equals the study that spells out its values and its default span', () => {
  const spelled = run(2, { joints: { tensileStrength: 30 }, test: { span: 10_800, loadSpacing: 3600 } });
  expect(
    differences([
      { run: swept, caseIndex: 1 },
      { run: spelled, caseIndex: 0 },
    ]),
  ).toEqual([]);
});

test('another target class is a difference', () => {
  const joints = { sweep: { 'joints.tensileStrength': [20, 30] } };
  const runs = [swept, run(6, { ...joints, targetClass: 'GL30h' })];
  expect(differences(runs.map((run) => ({ run, caseIndex: 0 })))).toMatchObject([
    { path: 'targetClass', values: [null, { de: 'GL30h' }] },
  ]);
});

test('each number of segment timber’s input shows where it differs', () => {
  const { study } = planStudy({ format: 1, name: 'Segments', product: 'segment-timber' });
  const numbers = (value, path = []) =>
    typeof value === 'object'
      ? Object.entries(value ?? {}).flatMap(([key, part]) => numbers(part, [...path, key]))
      : typeof value === 'number' && path[0] !== 'format'
        ? [[path.join('.'), value]]
        : [];
  expect(numbers(study).length).toBeGreaterThan(10);
  numbers(study).forEach(([path, value], at) => {
    const runs = [
      { runId: 100, study },
      { runId: 101 + at, study: withField(study, path, value + 1) },
    ];
    expect(differences(runs.map((run) => ({ run, caseIndex: 0 })))).toContainEqual(
      expect.objectContaining({ path }),
    );
  });
});

test('segment timber has a width beside that of glulam', () => {
  const { study } = planStudy({ format: 1, name: 'Segments', product: 'segment-timber' });
  const found = differences([run(7, {}), { runId: 8, study }].map((run) => ({ run, caseIndex: 0 })));
  const { values } = found.find(({ path }) => path === 'section.width');
  expect(values.map(({ de }) => de)).toEqual(['100\u00a0mm', '111,6\u00a0mm']);
});
