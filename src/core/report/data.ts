import type { Problem } from '../base/errors';
import type { ReliabilityRequest } from '../reliability/request';
import type { BeamColumns, BeamDetail } from '../results/beam';
import type { Run } from '../results/run';
import { firstReaching } from '../results/verdicts';
import type { Letterhead } from './letterhead';

/** All that a report is made of. It gives every case's figures, and one case in detail. */
export interface ReportData {
  run: Run;
  caseIndex: number;
  beams: BeamColumns;
  /** Or why it cannot be shown; the list is empty where no beam is solved yet. */
  weakest: Omit<BeamDetail, 'frames'> | Problem[];
  reliability?: ReliabilityRequest;
  letterhead?: Letterhead;
}

/** The first case that reaches a target class; otherwise the one with the lowest 5 % quantile. */
export function governingCase(run: Run): number {
  const quantiles = run.cases.map(({ q05 }) => q05 ?? Infinity);
  return firstReaching(run) ?? quantiles.indexOf(Math.min(...quantiles));
}
