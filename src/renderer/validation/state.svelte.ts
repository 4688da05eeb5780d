import type { Api } from '@main/desktop/api';
import { api, on } from '../api.svelte';
import { t } from '../locales/validation';
import { toasts } from '../ui';

export type Report = Awaited<ReturnType<Api['validation']['reports']>>[number];

/** The main process owns the results and the rerun, so that both outlast this screen. */
class Validation {
  reports = $state.raw<Report[]>();
  running = $state.raw<{ caseId: string; share: number } | null>(null);
  /** The case on show; none for the overview. */
  shown = $state<string>();

  /** Keeps this up to date until the function that it returns is called. */
  follow(): () => void {
    void this.#loadReports();
    void this.#loadProgress();
    return on('task', ({ name }) => {
      if (name === 'validation') void this.#loadProgress();
      if (name === 'validation-results') void this.#loadReports();
    });
  }

  async rerun(choice: { caseIds?: string[]; quick?: boolean }): Promise<void> {
    this.running = { caseId: choice.caseIds?.[0] ?? '', share: 0 };
    try {
      toasts.show(t((await api.validation.run(choice)) ? 'finished' : 'cancelled'));
    } finally {
      await this.#loadProgress();
    }
  }

  async #loadReports() {
    this.reports = await api.validation.reports();
  }

  async #loadProgress() {
    this.running = await api.validation.running();
  }
}

export const validation = new Validation();
