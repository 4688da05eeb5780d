import { utilityProcess } from 'electron';
import { workerEntry, type WorkerProcess } from '@main/runner/worker-process';

/** Starts a worker of the pool in a utility process. */
export function launchWorker(): WorkerProcess {
  const child = utilityProcess.fork(workerEntry, [], { serviceName: 'Glulab worker' });
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => void child.on('message', listener),
    onExit: (listener) => void child.once('exit', () => listener()),
    // Electron cannot kill a process that is still starting.
    kill: () => void (child.kill() || child.once('spawn', () => child.kill())),
  };
}
