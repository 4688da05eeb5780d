import { problemsOf, type Problem } from '@core/base/errors';

export interface Toast {
  text: string;
  problems?: Problem[];
  undo?: () => unknown;
}

const shownFor = { note: 5000, long: 15_000 };

class Toasts {
  list = $state.raw<Toast[]>([]);

  /** A short note that goes by itself. */
  show(text: string, { undo, isLong }: Pick<Toast, 'undo'> & { isLong?: boolean } = {}): void {
    const toast = this.#add({ text, undo });
    setTimeout(() => this.dismiss(toast), undo || isLong ? shownFor.long : shownFor.note);
  }

  /** Anything thrown, under an optional heading. It stays until it is closed. */
  error(error: unknown, heading = ''): void {
    this.#add({ text: heading, problems: problemsOf(error) });
  }

  dismiss(toast: Toast): void {
    this.list = this.list.filter((other) => other !== toast);
  }

  #add(toast: Toast): Toast {
    this.list = [...this.list.slice(-3), toast];
    return toast;
  }
}

export const toasts = new Toasts();
