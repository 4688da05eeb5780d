import { ExplainedError } from '@core/base/errors';
import { modelVersion } from '@core/mechanics/model-version';
import { inputDigest, runDigest, type Digest, type Digests } from '@core/results/digest';
import type { RunEntry } from '@core/results/run';
import { appVersion } from '../version';
import { Library } from './library';
import type { Runs } from './runs';
import type { Store } from './store';
import type { Studies } from './studies';

/** Raise it when a stored run would give another digest, as it does after a change of the classes' rules. */
const digestVersion = 1;

/** `stamp` is the state of the study or run that the digest was made from. */
type Kept = Digest & { stamp: string };

/**
 * The digests of all studies and runs. A run's classes take a while, so each digest is made once and kept among the
 * archive's documents. They can be made anew at any time.
 */
export class DigestCache {
  private readonly library: Library<Kept>;
  private readonly kept = new Map<string, Kept>();

  constructor(
    private readonly store: Store,
    private readonly studies: Studies,
    private readonly runs: Runs,
  ) {
    this.library = new Library(store, 'digests');
  }

  /** Makes missing digests for about `milliseconds`, and at least one: the studies' last results first. */
  list(milliseconds: number): Digests & { isComplete: boolean } {
    const deadline = performance.now() + milliseconds;
    let [hasTime, isComplete] = [true, true];
    const digestOf = (name: string, state: unknown[], make: () => Digest): Digest | undefined => {
      const stamp = [digestVersion, appVersion, modelVersion, ...state].join(' ');
      let kept = this.kept.get(name) ?? this.library.get(name);
      if (kept?.stamp !== stamp) {
        isComplete &&= hasTime;
        if (!hasTime) return undefined;
        kept = this.renew(name, stamp, make);
        hasTime = performance.now() < deadline;
      }
      this.kept.set(name, kept);
      return { terms: kept.terms, result: kept.result };
    };
    const ofRun = ({ runId, status, beamsDone, seconds }: RunEntry) => {
      // These have no stored summary, and summing up their beams could take seconds.
      const isOpen = status === 'running' || status === 'interrupted';
      const digest = isOpen
        ? digestOf(`run ${runId}`, [], () => inputDigest(this.runs.study(runId)))
        : digestOf(`run ${runId}`, [status, beamsDone, seconds], () => runDigest(this.runs.get(runId)));
      return [runId, digest] as const;
    };

    const studies = this.studies.list();
    const newest = studies.flatMap(({ runs }) => runs.slice(0, 1)).map(ofRun);
    const older = studies.flatMap(({ runs }) => runs.slice(1)).map(ofRun);
    const inputs = studies.map(({ studyId, updatedAt }) => [
      studyId,
      digestOf(`study ${studyId}`, [updatedAt], () => inputDigest(this.studies.get(studyId).study)),
    ]);
    return {
      runs: Object.fromEntries([...newest, ...older]),
      studies: Object.fromEntries(inputs),
      isComplete,
    };
  }

  /** Drops those whose study or run is gone for good. */
  purge(): void {
    this.store.run(
      `DELETE FROM documents WHERE kind = 'digests'
         AND name NOT IN (SELECT 'run ' || id FROM runs UNION SELECT 'study ' || id FROM studies)`,
    );
  }

  private renew(name: string, stamp: string, make: () => Digest): Kept {
    let kept: Kept = { stamp, terms: [] };
    try {
      kept = { stamp, ...make() };
      this.library.put(name, kept);
    } catch (error) {
      // Neither a damaged run nor a full disk may cost the list. Opening the run or saving tells the cause.
      if (!(error instanceof ExplainedError)) console.error(error);
    }
    return kept;
  }
}
