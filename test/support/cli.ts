import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const cliEntry = resolve('out/main/cli.js');
export const builtWorker = resolve('out/main/worker.js');

/** A study of beams so small that a thousand take a moment. */
export const smallStudy = (changes = {}) => ({
  format: 1,
  name: 'Small',
  beams: 200,
  section: { width: 100, lamellaThickness: 30, zones: [{ grade: 'VIS-2', lamellae: 6 }] },
  ...changes,
});

/** A temporary folder with an archive of its own, and the built command line to run in it. For use inside a test. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'glulab-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const path = (name: string) => join(folder, name);
  const archiveFile = path('archive.sqlite');

  /** `prefix` is a command that runs Node, such as a shell that sets limits. */
  function start(args: string[], { prefix = [] as string[], ...options } = {}) {
    const [command, ...rest] = [...prefix, process.execPath, cliEntry, ...args];
    const child = spawn(command, rest, {
      cwd: folder,
      env: { ...process.env, GLULAB_ARCHIVE: archiveFile },
      ...options,
    });
    const output = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
    const ended = new Promise<typeof output & { code: number | null }>((done) =>
      child.on('close', (code) => done({ code, ...output })),
    );
    return { child, ended };
  }
  const glulab = (...args: string[]) => start(args).ended;

  /** Runs a command with --json, expects it to succeed, and gives its document. */
  async function json(...args: string[]) {
    const { code, stdout, stderr } = await glulab(...args, '--json');
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    return JSON.parse(stdout);
  }

  /** Writes text or bytes as they are, and anything else as JSON. */
  function write(name: string, contents: unknown) {
    writeFileSync(
      path(name),
      typeof contents === 'string' || contents instanceof Uint8Array ? contents : JSON.stringify(contents),
    );
    return name;
  }
  return { folder, archiveFile, path, start, glulab, json, write };
}
