import { firstReaching } from '@core/results/verdicts';
import { LiveRun } from '../runs/live-run.svelte';
import type { ShownCase } from '../runs/shown-case';

/** One column of the comparison. */
export class Column {
  readonly runId: number;
  readonly live: LiveRun;
  #caseIndex?: number;

  /** Without a case, the one that the results open at. */
  constructor(runId: number, caseIndex?: number) {
    this.runId = runId;
    this.#caseIndex = caseIndex;
    this.live = new LiveRun(runId, (run) => this.#caseIndex ?? firstReaching(run) ?? 0);
  }

  choose(caseIndex: number): void {
    this.#caseIndex = caseIndex;
    this.live.refresh();
  }

  get choice() {
    return { runId: this.runId, caseIndex: this.#caseIndex };
  }
}

/** A column that has loaded. `letter` names it in the charts. */
export interface Compared extends ShownCase {
  column: Column;
  letter: string;
}

export const maxColumns = 8;

/** What was compared last, for the next visit. */
export const remembered: { choices: Column['choice'][] } = { choices: [] };
