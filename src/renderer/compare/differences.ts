import type { Run } from '@core/results/run';
import { differingInputs } from '@core/study/describe';
import { planStudy, type Study } from '@core/study/study';

/** A study of just this case: its swept values and its variant put in their places. */
function caseAsStudy({ study }: Pick<Run, 'study'>, caseIndex: number): Study {
  const { format, name, product, seed, beams, precision } = study;
  return {
    format,
    name,
    product,
    seed,
    beams,
    precision,
    ...planStudy(study).cases[caseIndex].input,
  } as Study;
}

/** The inputs in which the chosen cases differ, in words. */
export const differences = (cases: { run: Pick<Run, 'study'>; caseIndex: number }[]) =>
  differingInputs(cases.map(({ run, caseIndex }) => caseAsStudy(run, caseIndex)));
