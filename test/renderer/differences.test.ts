import { expect, test } from 'vitest';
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
  expect(found.map(({ path, values }) => [path, values.map(({ en }) => en.replace(/\s/, ' '))])).toEqual([
    ['joints.tensileStrength', ['20 N/mm²', '30 N/mm²']],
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
