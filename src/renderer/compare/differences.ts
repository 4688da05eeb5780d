import { lengthOf } from '@core/grid';
import type { Run } from '@core/results/run';
import { differingInputs } from '@core/study/describe';
import type { Study } from '@core/study/study';
import { plannedCases } from '../results/planned-cases';

/** A study of just this case, with its test as it was computed: a default span and the same span typed are equal. */
function caseAsStudy(run: Pick<Run, 'runId' | 'study'>, caseIndex: number): Study {
  const { format, name, product, seed, beams, precision } = run.study;
  const { input, layout } = plannedCases(run)[caseIndex];
  const { mesh, loading } = layout;
  const loadSpacing =
    loading.kind === 'four-point'
      ? (loading.loadColumns[1] - loading.loadColumns[0]) * mesh.cellLength
      : undefined;
  const test = { kind: loading.kind, span: lengthOf(mesh), loadSpacing };
  return { format, name, product, seed, beams, precision, ...input, test } as Study;
}

/** The inputs in which the chosen cases differ, in words. */
export const differences = (cases: { run: Pick<Run, 'runId' | 'study'>; caseIndex: number }[]) =>
  differingInputs(cases.map(({ run, caseIndex }) => caseAsStudy(run, caseIndex)));
