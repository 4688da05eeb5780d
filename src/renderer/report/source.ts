import type { Language, Text } from '@core/base/text';
import type { Subject } from '@main/report/letterheads';
import { api } from '../api.svelte';
import type { Route, RouteOf } from '../navigation.svelte';
import { reliability } from '../runs/reliability.svelte';

export type Format = 'pdf' | 'html' | 'xlsx' | 'csv';

export interface Preview {
  name: string;
  page: string;
  cases: Text[];
  caseIndex?: number;
}

/** What the screen does with a report, be it that of a run or of a search. */
interface Report {
  subject: Subject;
  results: Route;
  preview(language: Language, caseIndex?: number): Promise<Preview>;
  /** False where the user cancels. */
  save(format: Format, language: Language, caseIndex?: number): Promise<boolean>;
  print(language: Language, caseIndex?: number): Promise<boolean>;
}

function ofRun(runId: number): Report {
  const asked = (language: Language, caseIndex?: number) => ({
    runId,
    language,
    caseIndex,
    reliability: reliability.request,
  });
  return {
    subject: { runId },
    results: { screen: 'results', runId },
    preview: (...view) => api.reports.preview(asked(...view)),
    save: (format, ...view) => api.reports.save({ ...asked(...view), format }),
    print: (...view) => api.reports.print(asked(...view)),
  };
}

const ofSearch = (name: string): Report => ({
  subject: { search: name },
  results: { screen: 'search', name },
  preview: async (language) => ({ name, cases: [], page: await api.searches.preview({ name, language }) }),
  save: (format, language) => api.searches.save({ name, language, format }),
  print: (language) => api.searches.print({ name, language }),
});

export const reportOf = ({ runId, search = '' }: RouteOf<'report'>): Report =>
  runId === undefined ? ofSearch(search) : ofRun(runId);
