import type { BrowserWindow } from 'electron';
import type { z } from 'zod';
import type { Archive } from '@main/archive/archive';
import type { Runner } from '@main/runner/runner';
import type { FileDialogs } from '../file-dialogs';
import type { Preferences, Settings } from '../preferences';
import type { printing } from '../printing';
import type { Events } from './events';

/** The study and the run that the window shows, on which the menu acts. */
export interface Shown {
  studyId?: number;
  runId?: number;
}

/** Handlers reach Electron only through this, so that they can be tested without it. */
export interface Context {
  archive: Archive;
  runner: Runner;
  window: BrowserWindow;
  files: FileDialogs;
  preferences: Preferences;
  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void;
  changeSettings(settings: Partial<Settings>): void;
  show(shown: Shown): void;
  printing: typeof printing;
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
