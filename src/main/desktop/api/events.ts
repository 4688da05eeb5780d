import type { Progress } from '@core/results/run';

/** What the main process tells the window unasked. */
export interface Events {
  progress: Progress;
  /** A study or run was added, changed or deleted. */
  archiveChanged: null;
  /** The progress of a long job that is no run, such as a validation. */
  task: { name: string; done: number; total: number };
}
