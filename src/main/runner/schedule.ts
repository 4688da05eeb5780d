import type { BeamResult } from '@core/results/beam';
import type { CaseExtent } from '../archive/beams';

export interface Batch {
  first: number;
  count: number;
}

/** Short enough for a lively window and a small loss in a crash; long enough to make a message's cost vanish. */
const batchSeconds = 0.1;
const maxBatch = 2000;

/**
 * The next number of beams at which a run with a target precision looks at its interval. The numbers are fixed, so
 * where a run ends does not depend on its workers, and far apart, so that chance has few tries at a narrow interval.
 */
export function nextCheckpoint(beams: number): number {
  let checkpoint = 200;
  while (checkpoint <= beams) checkpoint = 100 * Math.ceil((1.25 * checkpoint) / 100);
  return checkpoint;
}

/** Hands out the beams of one case in batches, and gives their results back in order. */
export class CaseSchedule {
  readonly first: number;
  /** How far the results have been given back. */
  next: number;
  end: number;
  /** No beam from here on is handed out for now. A screened case raises it round by round. */
  limit = Infinity;
  private issued: number;
  private size = 1;
  private readonly waiting = new Map<number, BeamResult[]>();

  constructor(
    extent: CaseExtent,
    private readonly stopsAtCheckpoints: boolean,
  ) {
    this.first = extent.first;
    this.issued = this.next = extent.next;
    this.end = extent.end;
  }

  take(workers: number): Batch | undefined {
    const first = this.issued;
    const end = Math.min(this.end, this.limit);
    if (first >= end) return;
    const room = this.stopsAtCheckpoints ? nextCheckpoint(first) - first : Infinity;
    // Batches shrink towards the end, so that the workers finish together.
    const count = Math.min(this.size, room, Math.ceil((end - first) / workers));
    this.issued += count;
    return { first, count };
  }

  /** Takes a batch's results, and its time, which sizes the batches to come. */
  put({ first, count }: Batch, results: BeamResult[], seconds: number): void {
    this.waiting.set(first, results);
    const fitting = Math.floor((batchSeconds * count) / Math.max(seconds, 1e-6));
    this.size = Math.max(Math.min(fitting, 4 * this.size, maxBatch), 1);
  }

  /** The results that come next in order, if they are in. */
  shift(): BeamResult[] | undefined {
    const results = this.next < this.end ? this.waiting.get(this.next) : undefined;
    this.waiting.delete(this.next);
    this.next += results?.length ?? 0;
    return results;
  }
}
