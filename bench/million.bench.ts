import { table } from '@main/cli/output';
import { megabytes, referenceStudy, timeRun } from './support';

const beams = 1_000_000;

/** A million reference beams in one run: memory along the way, and the archive's size. */
export default async () => {
  const marks = [0.1, 0.25, 0.5, 0.75, 1].map((share) => share * beams);
  const rows = [['beams', 'main process', 'worker, peak']];
  const { seconds, archiveBytes, run } = await timeRun(referenceStudy(beams), undefined, (progress) => {
    if (progress.beamsDone >= marks[rows.length - 1])
      rows.push([
        String(marks[rows.length - 1]),
        megabytes(process.memoryUsage.rss()),
        megabytes(progress.workerPeakBytes),
      ]);
  });
  console.log(table(rows, 0));
  console.log(
    `${run.beamsDone} beams in ${seconds.toFixed(0)} s; the archive takes ${(archiveBytes / beams).toFixed(0)} bytes a beam`,
  );
};
