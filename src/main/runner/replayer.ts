import { ExplainedError } from '@core/base/errors';
import type { Text } from '@core/base/text';
import { modelVersion } from '@core/mechanics/model-version';
import type { BeamDetail } from '@core/results/beam';
import { examples } from '@core/study/examples';
import { planStudy } from '@core/study/study';
import type { Archive } from '../archive/archive';
import type { BeamKey } from '../archive/beams';
import { workOf } from './job-case';
import type { Limits } from './limits';
import type { Launch } from './worker-process';
import { relativeWork, WorkerSlot, type Work } from './worker-slot';

/** `Math.exp` and `Math.log` may differ in the last bit between V8 versions, and 3D beams are solved by iteration. */
const replayTolerance = 1e-5;
const idleMilliseconds = 60_000;

const failure = (message: Text) => new ExplainedError([{ place: '', message }]);

/** Serves single beams from a worker of its own, so that they come at once even during a run. */
export class Replayer {
  private slot?: WorkerSlot;
  private queue: Promise<unknown> = Promise.resolve();
  private idle?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly archive: Archive,
    private readonly launch: Launch,
    private readonly limits: Limits,
  ) {}

  /** A beam with its cells and frames, checked against its stored strength. */
  async beam(key: BeamKey): Promise<BeamDetail> {
    const result = this.archive.beams.get(key);
    if ('error' in result)
      throw failure({
        en: `This beam could not be solved: ${result.error}`,
        de: `Dieser Träger ließ sich nicht berechnen: ${result.error}`,
      });
    const { runs } = this.archive;
    const work = workOf(runs.study(key.runId), runs.modelVersion(key.runId))[key.caseIndex];
    const stored = this.archive.specimens.get(key);
    const replay = await this.inTurn((slot) => slot.ask('replay', work, { beam: key.beam, stored }));
    if (!(Math.abs(replay.outcome.strength / result.strength - 1) <= replayTolerance)) {
      const { appVersion } = runs.entry(key.runId);
      throw failure({
        en: `This beam comes out differently today than in Glulab ${appVersion}, so it is not shown. Its stored results stand.`,
        de: `Dieser Träger ergibt sich heute anders als in Glulab ${appVersion} und wird daher nicht gezeigt. Seine gespeicherten Ergebnisse gelten weiter.`,
      });
    }
    return { index: key.beam, product: work.subject.product, layout: work.layout, ...replay };
  }

  /** A pinned beam has its cells stored. */
  async pin(key: BeamKey, pinned: boolean): Promise<void> {
    if (pinned) {
      const { cells, wood } = await this.beam(key);
      this.archive.specimens.keep(key, { cells, wood });
    }
    this.archive.specimens.setPinned(key, pinned);
  }

  /** How many seconds this machine takes for a unit of `relativeWork`, timed on the first example. */
  async pace(): Promise<number> {
    const work: Work = workOf(planStudy(examples[0].study).study, modelVersion)[0];
    const count = 40;
    return this.inTurn(async (slot) => {
      // The first batch only lets the compiler warm up.
      await slot.test(work, 0, 3 * count);
      return (await slot.test(work, 0, count)).seconds / count / relativeWork(work);
    });
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.idle);
    this.slot?.close();
  }

  private inTurn<T>(use: (slot: WorkerSlot) => Promise<T>): Promise<T> {
    const turn = this.queue.then(async () => {
      clearTimeout(this.idle);
      const slot = (this.slot ??= new WorkerSlot(this.launch, this.limits));
      if (this.closed) slot.close();
      try {
        return await use(slot);
      } finally {
        this.idle = setTimeout(() => {
          slot.close();
          this.slot = undefined;
        }, idleMilliseconds).unref();
      }
    });
    this.queue = turn.catch(() => {});
    return turn;
  }
}
