import type { BrowserWindow } from 'electron';
import type { z } from 'zod';
import type { Archive } from '@main/archive/archive';
import type { Runner } from '@main/runner/runner';
import type { Events } from './events';

export interface Context {
  archive: Archive;
  runner: Runner;
  window: BrowserWindow;
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
}

export interface Handler<Schema extends z.ZodType = z.ZodType, Output = unknown> {
  input: Schema;
  run(input: z.output<Schema>, context: Context): Output;
}

/** One call that the window may make. Its input is checked against the schema before it runs. */
export const handler = <Schema extends z.ZodType, Output>(
  input: Schema,
  run: (input: z.output<Schema>, context: Context) => Output,
): Handler<Schema, Output> => ({ input, run });
