import { SvelteMap } from 'svelte/reactivity';
import type { Problem } from '@core/base/errors';
import { problemsOf } from '@core/base/errors';
import type { Digests } from '@core/results/digest';
import type { Progress, RunEntry, StudyEntry } from '@core/results/run';
import { api, on } from '../api.svelte';

/** The archive's table of contents, kept up to date. */
class Archive {
  studies = $state.raw<StudyEntry[]>();
  /** They follow the studies, and in a large archive that is new to this version they come in parts. */
  digests = $state.raw<Digests>({ studies: {}, runs: {} });
  problems = $state.raw<Problem[]>([]);
  /** Newest first. */
  readonly runs = $derived(
    (this.studies ?? [])
      .flatMap((study) => study.runs)
      .sort((a, b) => b.startedAt.localeCompare(a.startedAt)),
  );
  readonly #progress = new SvelteMap<number, Progress>();
  #loads = 0;

  /** Call once. */
  follow(): void {
    on('archiveChanged', () => this.load());
    on('progress', (progress) => {
      if (progress.status === 'running') this.#progress.set(progress.runId, progress);
      else this.#progress.delete(progress.runId);
      if (this.runs.find((run) => run.runId === progress.runId)?.status !== progress.status) void this.load();
    });
    // The command line writes to the same archive, and tells nobody.
    window.addEventListener('focus', () => this.load());
    void this.load();
  }

  async load(): Promise<void> {
    try {
      this.studies = await api.studies.list();
      this.problems = [];
      void this.#loadDigests();
    } catch (error) {
      this.problems = problemsOf(error);
    }
  }

  async #loadDigests(): Promise<void> {
    try {
      for (const load = ++this.#loads; load === this.#loads;) {
        const { isComplete, ...digests } = await api.studies.digests();
        this.digests = digests;
        if (isComplete) return;
      }
    } catch (error) {
      this.problems = problemsOf(error);
    }
  }

  /** The latest news of a run that this window is running. */
  progressOf(runId: number): Progress | undefined {
    return this.#progress.get(runId);
  }

  studyOf(run: Pick<RunEntry, 'studyId'>): StudyEntry | undefined {
    return this.studies?.find((study) => study.studyId === run.studyId);
  }
}

export const archive = new Archive();

const requests = new EventTarget();

/** Shows the archive's panel and puts the cursor into its search field. */
export const searchArchive = (): void => void requests.dispatchEvent(new Event('search'));

/** For the shell, which owns the panel. */
export const onSearchArchive = (show: () => void): void => requests.addEventListener('search', show);
