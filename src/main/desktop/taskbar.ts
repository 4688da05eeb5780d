import type { Progress } from '@core/results/run';
import type { Context } from './api/handler';

/** Shows on the taskbar how far all running runs together have come. */
export function showProgressOnTaskbar({ window, runner }: Context): void {
  const running = new Map<number, Progress>();
  const total = (count: 'beamsDone' | 'beamsPlanned') =>
    [...running.values()].reduce((sum, progress) => sum + progress[count], 0);

  runner.on('progress', (progress) => {
    if (progress.status === 'running') running.set(progress.runId, progress);
    else running.delete(progress.runId);
    if (window.isDestroyed()) return;
    window.setProgressBar(running.size > 0 ? total('beamsDone') / total('beamsPlanned') : -1);
  });
}
