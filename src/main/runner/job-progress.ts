// How far a run's cases have come.
import { screenedPerBeam, screenedWork } from '@core/results/screening';
import { sum } from '@core/statistics/moments';
import { isReference, type JobCase } from './job-case';
import { relativeWork } from './worker-slot';

function workLeftIn({ work, schedule: { next, end }, screened }: JobCase): number {
  const each = relativeWork(work);
  if (screened === undefined || next === end) return (end - next) * each;
  return (screenedPerBeam * end - screened) * screenedWork(each);
}

export const workLeft = (cases: JobCase[]): number => sum(cases.map(workLeftIn));

const beamsOf = (cases: JobCase[]) => ({
  done: sum(cases.map(({ schedule }) => schedule.next - schedule.first)),
  planned: sum(cases.map(({ schedule }) => schedule.end - schedule.first)),
});

export function beamCounts(cases: JobCase[]) {
  const { done, planned } = beamsOf(cases.filter((each) => !isReference(each)));
  return {
    beamsDone: done,
    beamsPlanned: planned,
    referenceBeams: beamsOf(cases.filter(isReference)),
    beamsScreened: sum(cases.map(({ screened }) => screened ?? 0)),
  };
}
