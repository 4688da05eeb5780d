import type { Run } from '@core/results/run';
import type { Case } from '@core/study/cases';
import { planStudy } from '@core/study/study';

let last: { runId: number; cases: Case[] } | undefined;

/** A run's cases with their inputs. They never change, so they are not laid out anew as the run goes on. */
export function plannedCases({ runId, study }: Run): Case[] {
  if (last?.runId !== runId) last = { runId, cases: planStudy(study).cases };
  return last.cases;
}
