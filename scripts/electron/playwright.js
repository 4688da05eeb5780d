import { join } from 'node:path';
import { electronCommand } from './command.js';
import { runOnDisplay } from './display.js';

/** Runs a project of playwright.config.ts and returns the exit code. */
export function playwright(project, args, env) {
  // Fetches Electron now, outside any test's time limit.
  electronCommand();
  const cli = join(import.meta.dirname, '../../node_modules/@playwright/test/cli.js');
  return runOnDisplay(process.execPath, [cli, 'test', `--project=${project}`, ...args], env);
}
