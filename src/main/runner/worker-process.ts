import { fork } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** A process that runs worker.ts. */
export interface WorkerProcess {
  send(message: unknown): void;
  onMessage(listener: (message: unknown) => void): void;
  onExit(listener: () => void): void;
  kill(): void;
}
export type Launch = () => WorkerProcess;

/** The built worker, which lies beside every other built file. */
export const workerEntry = fileURLToPath(new URL(/* @vite-ignore */ './worker.js', import.meta.url));

/** Starts workers as Node child processes. */
export const nodeWorkers =
  (entry = workerEntry): Launch =>
  () => {
    const child = fork(entry, {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    return {
      // A message that cannot be sent means that the process has gone, which `onExit` reports.
      send: (message) => child.send(message as object, () => {}),
      onMessage: (listener) => child.on('message', listener),
      onExit: (listener) => child.on('exit', listener).on('error', listener),
      kill: () => child.kill('SIGKILL'),
    };
  };
