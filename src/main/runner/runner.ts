import { EventEmitter } from 'node:events';
import { productOf } from '@core/products';
import { maxReferenceBeams, planClasses } from '@core/results/reference-beams';
import type { Progress } from '@core/results/run';
import { isScreened, screenedPerBeam, screenedWork } from '@core/results/screening';
import type { Case } from '@core/study/cases';
import { checkStudy, planStudy, type Plan } from '@core/study/study';
import type { Archive } from '../archive/archive';
import type { Shard } from '../archive/runs';
import { Job } from './job';
import { workerCount, type Limits } from './limits';
import { Replayer } from './replayer';
import { checkShardable } from './shards';
import type { Launch } from './worker-process';

/** About what it takes to start the workers and warm them up. */
const startSeconds = 0.5;

/** Starts, stops and resumes the runs of one archive. */
export class Runner extends EventEmitter<{ progress: [Progress] }> {
  readonly replayer: Replayer;
  private readonly jobs = new Map<number, Job>();
  private readonly others = new Set<Promise<unknown>>();
  private pace?: Promise<number>;

  constructor(
    private readonly archive: Archive,
    readonly launch: Launch,
    private readonly limits: Limits = {},
  ) {
    super();
    this.replayer = new Replayer(archive, launch, limits);
  }

  get busy(): boolean {
    return this.jobs.size + this.others.size > 0;
  }

  /** Counts as busy until this ends: for work that has workers of its own, such as a search. */
  async busyWith<T>(work: Promise<T>): Promise<T> {
    this.others.add(work);
    try {
      return await work;
    } finally {
      this.others.delete(work);
    }
  }

  /** Throws an InputError for a bad study, before anything is stored. */
  start(studyId: number, shard?: Shard, input: unknown = this.archive.studies.get(studyId).study): number {
    const { study, cases } = checkStudy(input);
    if (shard) checkShardable(study);
    const references = this.referencesOf({ study, cases });
    const runId = this.archive.runs.add(studyId, study, cases, { shard, references, status: 'interrupted' });
    this.work(runId);
    return runId;
  }

  /** A new run of a stored run's input, by today's model. The study may have been edited since. */
  repeat(runId: number): number {
    return this.start(this.archive.runs.entry(runId).studyId, undefined, this.archive.runs.study(runId));
  }

  /** Takes a run on from its last stored beam, by the model that it began with. */
  resume(runId: number): number {
    const run = this.archive.runs.entry(runId);
    if (run.status === 'done' || this.jobs.has(runId)) return runId;
    this.work(runId);
    return runId;
  }

  /** Waits until a run that was just started or resumed has stopped. Rejects where it failed. */
  async finished(runId: number): Promise<void> {
    await this.jobs.get(runId)?.finished;
  }

  /** The beams so far stay, and the run can be resumed. Throws where another process is running it. */
  async stop(runId: number, status: 'paused' | 'cancelled'): Promise<void> {
    const job = this.jobs.get(runId);
    if (job) {
      job.stop(status);
      await job.finished.catch(() => {});
    } else if (this.archive.runs.entry(runId).status !== 'done')
      this.archive.runs.lease(runId).release(status, []);
  }

  /** Roughly how long a study will take here; with a target precision, at most. */
  async estimate(draft: unknown): Promise<{ seconds: number; workers: number; beams: number }> {
    const { study, cases } = planStudy(draft);
    const layouts = cases.map((each) => each.layout);
    const workers = workerCount(layouts, this.limits);
    const workOf = (some: Case[]) =>
      some.reduce((sum, { layout }) => {
        const each = productOf(study.product).relativeWork(layout.mesh);
        return sum + (isScreened(study, layout) ? screenedPerBeam * screenedWork(each) : each);
      }, 0);
    const work =
      study.beams * workOf(cases) +
      Math.min(study.beams, maxReferenceBeams) * workOf(this.referencesOf({ study, cases }));
    const pace = await (this.pace ??= this.replayer.pace());
    return { seconds: startSeconds + (pace * work) / workers, workers, beams: study.beams * cases.length };
  }

  /** Pauses every run and ends all workers. */
  async close(): Promise<void> {
    this.replayer.close();
    await Promise.all([...this.jobs.keys()].map((runId) => this.stop(runId, 'paused')));
  }

  private referencesOf(plan: Plan): Case[] {
    return this.limits.classes === false ? [] : planClasses(plan).references;
  }

  private work(runId: number): void {
    const job = new Job(this.archive, runId, this.launch, this.limits, (progress) => {
      if (progress.status !== 'running') this.jobs.delete(runId);
      this.emit('progress', progress);
    });
    this.jobs.set(runId, job);
    // A failure is stored with the run and reported as progress, so nobody has to wait for it.
    job.finished.catch(() => {});
  }
}
