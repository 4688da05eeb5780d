import { lengthOf, widthOf } from '@core/mechanics/grid';
import type { Run } from '@core/results/run';
import { differingInputs, fieldName, valueText } from '@core/study/describe';
import type { Study } from '@core/study/study';
import { plannedCases } from '../runs/planned-cases';

/** A study of just this case, with its test as it was computed: a default span and the same span typed are equal. */
function caseAsStudy(run: Pick<Run, 'runId' | 'study'>, caseIndex: number): Study {
  const { format, name, product, seed, beams, precision, screening } = run.study;
  const { input, layout } = plannedCases(run)[caseIndex];
  const { mesh, loading } = layout;
  const loadSpacing =
    loading.kind === 'four-point'
      ? (loading.loadColumns[1] - loading.loadColumns[0]) * mesh.cellLength
      : undefined;
  const test =
    loading.kind === 'member' ? input.test : { kind: loading.kind, span: lengthOf(mesh), loadSpacing };
  return { format, name, product, seed, beams, precision, screening, ...input, test } as Study;
}

/** The inputs in which the chosen cases differ, in words. */
export function differences(cases: { run: Pick<Run, 'runId' | 'study'>; caseIndex: number }[]) {
  const used = new Set(
    cases.flatMap(({ run, caseIndex }) =>
      plannedCases(run)[caseIndex].layout.zones.map(({ grade }) => `grades.${grade}`),
    ),
  );
  // A product whose width follows from other inputs has one all the same.
  const widths = cases.map(({ run, caseIndex }) =>
    valueText('section.width', widthOf(plannedCases(run)[caseIndex].layout.mesh)),
  );
  const withWidths = (input: ReturnType<typeof differingInputs>[number]) =>
    input.path === 'section.width' ? { ...input, values: widths } : input;
  // The layup already tells of another grade. A grade's own figures matter where one name stands for two grades.
  const inputs = differingInputs(cases.map(({ run, caseIndex }) => caseAsStudy(run, caseIndex)))
    .map(withWidths)
    .filter(
      ({ path, values }) =>
        !path.startsWith('grades.') ||
        (used.has(path) && new Set(values.flatMap((value) => value?.en ?? [])).size > 1),
    );
  // Apart from the rest, since a case's study would read it as a sweep over the joints.
  const path = 'targetClass';
  const targets = cases.map(({ run }) => run.study.targetClass);
  const values = targets.map((target) => (target ? valueText(path, target) : null));
  return new Set(targets).size > 1 ? [{ path, name: fieldName(path), values }, ...inputs] : inputs;
}
