import { z } from 'zod';
import { refuse } from '@core/base/errors';
import { validationCases } from '@core/validation/cases';
import { planCase, samplesInUse, type PlannedCase } from '@core/validation/comparisons';
import { reportOf } from '@core/validation/report';
import { rerun } from '@main/validation/rerun';
import { archiveStore, currentIn, recordedResults } from '@main/validation/results';
import { handler } from './handler';

let all: PlannedCase[] | undefined;
const plannedCases = () => (all ??= validationCases().map(planCase));

let running: { controller: AbortController; caseId: string; share: number } | undefined;

/** The `task` events are named `validation` for progress, and `validation-results` when there is more to show. */
export const validation = {
  /** Every case by this machine's last results, and by the recorded ones where it has none. */
  reports: handler(z.void(), async (_, { archive }) => {
    const [own, recorded] = [currentIn(await archiveStore(archive).read()), currentIn(recordedResults())];
    return plannedCases().map((planned) => {
      const samples = samplesInUse(planned);
      return {
        ...reportOf(planned, (sample) => own(sample) ?? recorded(sample)),
        samples: samples.length,
        samplesRunHere: samples.filter(own).length,
      };
    });
  }),

  running: handler(z.void(), () => (running ? { caseId: running.caseId, share: running.share } : null)),

  /** Reruns these cases, or all. Ends with false if it was cancelled. */
  run: handler(
    z.strictObject({
      caseIds: z.array(z.string().max(200)).max(1000).default([]),
      quick: z.boolean().default(false),
    }),
    async ({ caseIds, quick }, { archive, runner, send }) => {
      if (running)
        refuse('', { en: 'A validation is already running', de: 'Eine Validierung läuft bereits' });
      const cases = caseIds.length > 0 ? validationCases(caseIds).map(planCase) : plannedCases();
      const state = (running = { controller: new AbortController(), caseId: cases[0].id, share: 0 });
      const { signal } = state.controller;
      const tell = (name: string) => send('task', { name, done: state.share, total: 1 });
      try {
        const work = rerun(cases, archiveStore(archive), {
          ...{ quick, signal, launch: runner.launch },
          onProgress(caseId, share) {
            Object.assign(state, { caseId, share });
            tell('validation');
          },
          onKept: () => tell('validation-results'),
        });
        await runner.busyWith(work);
        return true;
      } catch (error) {
        if (signal.aborted) return false;
        throw error;
      } finally {
        running = undefined;
        state.share = 1;
        tell('validation');
      }
    },
  ),

  cancel: handler(z.void(), () => running?.controller.abort()),
};
