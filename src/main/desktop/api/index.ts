import type { z } from 'zod';
import type { Problem } from '@core/base/errors';
import { app } from './app';
import { dataSets } from './data-sets';
import { grades } from './grades';
import type { Handler } from './handler';
import { letterhead } from './letterhead';
import { reports } from './reports';
import { runs } from './runs';
import { searches } from './searches';
import { studies } from './studies';
import { validation } from './validation';

/** The whole contract between the window and the main process. */
export const handlers = { app, dataSets, grades, letterhead, reports, runs, searches, studies, validation };

type Call<H> =
  H extends Handler<infer Schema, infer Output>
    ? (input: z.input<Schema>) => Promise<Awaited<Output>>
    : never;
type Handlers = typeof handlers;
export type Api = {
  [Area in keyof Handlers]: { [Name in keyof Handlers[Area]]: Call<Handlers[Area][Name]> };
};

/** Errors travel as values, since Electron keeps only the message of a thrown one. */
export type Reply = { value: unknown } | { problems: Problem[]; badInput: boolean };

/** What the preload script exposes as `window.glulab`. */
export interface Bridge {
  call(area: string, name: string, input: unknown): Promise<Reply>;
  /** Returns the function that ends the subscription. */
  on(name: string, listener: (payload: unknown) => void): () => void;
}
