import type { Text } from '@core/base/text';
import type { Progress } from '@core/results/run';
import type { NamedBytes } from '@main/files';
import type { SearchProgress } from '@main/search/conduct';
import type { Settings } from '../preferences';

/** The routes of the window that the menu leads to. */
export type MenuRoute =
  | {
      screen:
        | 'start'
        | 'setup'
        | 'search'
        | 'compare'
        | 'grades'
        | 'test-data'
        | 'calculators'
        | 'validation'
        | 'about';
    }
  | { screen: 'report'; runId: number };

/** What the main process tells the window unasked. */
export interface Events {
  progress: Progress;
  /** A study or run was added, changed or deleted. */
  archiveChanged: null;
  /** The progress of a long job that is no run, such as a validation. */
  task: { name: string; done: number; total: number };
  /** `progress` is null once the search has stopped. `hasMore`: its result has changed. */
  search: { name: string; progress: SearchProgress | null; hasMore: boolean };
  settings: Settings;
  navigate: MenuRoute;
  menu: 'back' | 'search' | 'help';
  /** A study or an export that was opened by the menu or from outside the app. */
  openFile: NamedBytes;
  /** Something that the menu started has succeeded. */
  notice: Text;
}
