import { planClasses } from '@core/results/reference-beams';
import { isScreened } from '@core/results/screening';
import { planStudy, type Study } from '@core/study/study';
import type { Archive } from '../archive/archive';
import type { CaseKey } from '../archive/beams';
import { CaseSchedule } from './schedule';
import type { Work } from './worker-slot';

interface PlannedCase {
  key: CaseKey;
  work: Work;
}

/** A case of a run that is under way, or one of its reference beams. */
export interface JobCase extends PlannedCase {
  schedule: CaseSchedule;
  /** How many beams it has screened, if it is screened. */
  screened?: number;
}

export const workOf = (study: Study, modelVersion: number, cases = planStudy(study).cases): Work[] =>
  cases.map(({ input, layout }) => ({
    subject: { product: study.product, seed: study.seed, input, modelVersion },
    layout,
  }));

export const isReference = ({ key }: JobCase): boolean => key.caseIndex < 0;

/** The study's cases, then its reference beams. */
export function plannedCases(archive: Archive, runId: number, study: Study): PlannedCase[] {
  const indices = archive.runs.caseIndices(runId);
  const plan = planStudy(study);
  // A run that began without reference beams ends without them.
  const references = indices.length > plan.cases.length ? planClasses(plan).references : [];
  const all = workOf(study, archive.runs.modelVersion(runId), [...plan.cases, ...references]);
  return all.map((work, at) => ({ key: { runId, caseIndex: indices[at] }, work }));
}

/** Goes on from what the archive holds. Take the run's lease first, or another process may still add to it. */
export function resumed({ key, work }: PlannedCase, archive: Archive, study: Study): JobCase {
  const schedule = new CaseSchedule(archive.beams.extent(key), study.precision !== undefined);
  if (!isScreened(study, work.layout)) return { key, work, schedule };
  schedule.limit = 0;
  return { key, work, schedule, screened: archive.summaries.of(key).screening?.screened ?? 0 };
}
