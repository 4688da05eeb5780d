import { onTestFinished } from 'vitest';
import { Archive } from '@main/archive/archive';
import { Runner } from '@main/runner/runner';
import { nodeWorkers } from '@main/runner/worker-process';
import { builtWorker } from './cli';

export const realWorkers = nodeWorkers(builtWorker);

/** An archive and a runner on real worker processes, closed when the test ends. */
export function openRunner({ file = ':memory:', launch = realWorkers, ...limits } = {}) {
  const archive = new Archive(file);
  const runner = new Runner(archive, launch, { workers: 1, ...limits });
  onTestFinished(async () => {
    await runner.close();
    archive.close();
  });
  async function run(study) {
    const runId = runner.start(archive.studies.findOrAdd(study));
    await runner.finished(runId);
    return runId;
  }
  return { archive, runner, run };
}

/** All that a run found, without the times and numbers that differ between two runs of one study. */
export function resultsOf(archive, runId) {
  const { cases, status, study } = archive.runs.get(runId);
  return {
    status,
    study,
    cases,
    beams: cases.map((_, caseIndex) => [...archive.beams.results({ runId, caseIndex })]),
  };
}

/** Looks into an archive on disk. */
export function inArchive(file, look) {
  const archive = new Archive(file);
  try {
    return look(archive);
  } finally {
    archive.close();
  }
}

export async function until(condition) {
  while (!condition()) await new Promise((wake) => setTimeout(wake, 5));
}
