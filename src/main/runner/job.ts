import { problemsOf } from '@core/base/errors';
import type { Progress, RunStatus } from '@core/results/run';
import { nextRound, pilotBeams, screenedWork, storedBeams } from '@core/results/screening';
import { screenedCount } from '@core/statistics/screened-quantile';
import type { Study } from '@core/study/study';
import type { Archive } from '../archive/archive';
import type { Lease } from '../archive/lease';
import { isReference, plannedCases, resumed, type JobCase } from './job-case';
import { beamCounts, workLeft } from './job-progress';
import { workerCount, type Limits } from './limits';
import { nextCheckpoint, type Batch } from './schedule';
import { Screener } from './screen';
import type { Launch } from './worker-process';
import { relativeWork, WorkerSlot } from './worker-slot';

const progressInterval = 200;
const heartbeatInterval = 10_000;

type Taken = Batch & { of: JobCase };

/** One run, from wherever it stands to its end or to a stop. */
export class Job {
  /** Settles once the run's state is stored. Rejects where the run failed. */
  readonly finished: Promise<void>;

  private readonly study: Study;
  private readonly cases: JobCase[];
  private readonly slots: WorkerSlot[];
  private readonly lease: Lease;
  private readonly started = performance.now();
  private readonly secondsBefore: number;
  private workDone = 0;
  private peakBytes = 0;
  private status: RunStatus = 'running';

  constructor(
    private readonly archive: Archive,
    private readonly runId: number,
    launch: Launch,
    limits: Limits,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    this.study = archive.runs.study(runId);
    const planned = plannedCases(archive, runId, this.study);
    this.lease = archive.runs.lease(runId);
    this.cases = planned.map((each) => resumed(each, archive, this.study));
    this.secondsBefore = archive.runs.entry(runId).seconds;
    const layouts = this.cases.map(({ work }) => work.layout);
    this.slots = Array.from({ length: workerCount(layouts, limits) }, () => new WorkerSlot(launch, limits));
    this.finished = this.run();
  }

  /** Stops at once. The batches under way are dropped, and drawn again when the run is resumed. */
  stop(status: RunStatus): void {
    if (this.status === 'running') this.status = status;
    for (const slot of this.slots) slot.close();
  }

  private get seconds(): number {
    return this.secondsBefore + (performance.now() - this.started) / 1000;
  }

  private async run(): Promise<void> {
    let failure: unknown;
    const fail = (error: unknown) => {
      if (this.status === 'running') failure = error;
      this.stop('failed');
    };
    const every = (interval: number, act: () => void) =>
      setInterval(() => void Promise.resolve().then(act).catch(fail), interval);
    const timers = [
      every(progressInterval, () => this.report()),
      every(heartbeatInterval, () => this.lease.write(this.seconds)),
    ];
    await this.complete().then(() => this.stop('done'), fail);
    timers.forEach(clearInterval);
    try {
      this.lease.release(this.status, failure ? problemsOf(failure) : []);
    } catch (error) {
      // Not even this could be written. The run shows as interrupted once its lease has run out.
      failure ??= error;
      this.status = 'failed';
    }
    this.report();
    if (failure) throw failure;
  }

  private async complete(): Promise<void> {
    for (const each of this.cases) this.settle(each);
    await this.testBeams();
    for (const each of this.cases) if (each.screened !== undefined) await this.screen(each);
    const own = this.cases.filter((each) => !isReference(each));
    await Promise.all(this.slots.map((slot) => this.keepRepresentativeBeams(slot, own)));
    this.lease.write(this.seconds);
  }

  private async testBeams(): Promise<void> {
    await Promise.all(this.slots.map((slot) => this.drive(slot)));
  }

  /** Screens a case round by round, until it is precise enough. Its stored beams stay an unselected row. */
  private async screen(jobCase: JobCase): Promise<void> {
    const { archive } = this;
    const { key, schedule } = jobCase;
    if (schedule.next === schedule.end) return;
    const work = relativeWork(jobCase.work);
    const goal = { precision: this.study.precision ?? 0, beams: schedule.end, work };
    const screener = new Screener(this.slots, jobCase.work);
    const storeUpTo = (limit: number) => {
      schedule.limit = limit;
      return this.testBeams();
    };

    await storeUpTo(pilotBeams(work));
    let state =
      archive.screenings.get(key) ??
      (await screener.begin((await archive.beams.columns(key)).strength.subarray(0, pilotBeams(work))));
    if (!state) {
      jobCase.screened = undefined;
      return storeUpTo(Infinity);
    }
    for (let total; (total = nextRound(state, goal)) !== undefined;) {
      await storeUpTo(storedBeams(work, total));
      this.workDone += (total - screenedCount(state)) * screenedWork(work);
      const reached = (state = await screener.round(state, total));
      this.lease.write(this.seconds, () => archive.screenings.set(key, reached));
      jobCase.screened = total;
    }
    this.endEarly(jobCase);
    this.settle(jobCase);
  }

  private endEarly({ key, schedule }: JobCase): void {
    this.lease.write(this.seconds, () => this.archive.beams.endEarly(key));
    schedule.end = schedule.next;
  }

  private take(): Taken | undefined {
    for (const of of this.cases) {
      const batch = of.schedule.take(this.slots.length);
      if (batch) return { ...batch, of };
    }
  }

  private async drive(slot: WorkerSlot): Promise<void> {
    for (
      let batch = this.take(), before: Taken | undefined;
      batch || before;
      [before, batch] = [batch, this.take()]
    ) {
      // The worker gets its next batch before the last one is stored, so that it never waits for the disk.
      const [answer] = await Promise.all([
        batch && slot.test(batch.of.work, batch.first, batch.count),
        before && this.store(before.of),
      ]);
      if (!batch || !answer) continue;
      batch.of.schedule.put(batch, answer.results, answer.seconds);
      this.workDone += batch.count * relativeWork(batch.of.work);
      this.peakBytes = Math.max(this.peakBytes, answer.peakBytes);
    }
  }

  private async store(jobCase: JobCase): Promise<void> {
    for (let results; (results = jobCase.schedule.shift());) {
      const beams = results;
      this.lease.write(this.seconds, () => this.archive.beams.append(jobCase.key, beams));
      this.settle(jobCase);
    }
  }

  /** Ends a case that has reached its precision, and sums up one that is complete. */
  private settle(jobCase: JobCase): void {
    const { archive, study } = this;
    const { key, schedule, screened } = jobCase;
    const isCheckpoint = screened === undefined && schedule.next === nextCheckpoint(schedule.next - 1);
    if (study.precision !== undefined && isCheckpoint) {
      const [low, high] = archive.summaries.of(key).q05Interval;
      if (low !== null && high !== null && high - low <= study.precision) this.endEarly(jobCase);
    }
    if (schedule.next === schedule.end) archive.summaries.save(key);
  }

  private async keepRepresentativeBeams(slot: WorkerSlot, left: JobCase[]): Promise<void> {
    const { archive, runId } = this;
    if (archive.runs.entry(runId).shard) return;
    for (let next; (next = left.pop());) {
      const { key, work } = next;
      for (const beam of new Set(Object.values(archive.summaries.of(key).landmarks ?? {})))
        archive.specimens.keep({ ...key, beam }, await slot.ask('sample', work, beam));
    }
  }

  private report(): void {
    const { runId, status, seconds, cases } = this;
    const estimable = status === 'running' && this.workDone > 0;
    this.onProgress({
      runId,
      status,
      ...beamCounts(cases),
      seconds,
      secondsLeft: estimable ? ((seconds - this.secondsBefore) * workLeft(cases)) / this.workDone : null,
      workers: this.slots.length,
      workerPeakBytes: this.peakBytes,
    });
  }
}
