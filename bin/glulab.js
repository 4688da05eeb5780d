#!/usr/bin/env node
// better-sqlite3 needs Node-API 10 (Node 22.14) and crashes on less. Under an older Node, the command line
// runs on the one that the npm package `node` brings.
import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const cli = new URL('../out/main/cli.js', import.meta.url);

function runOnOwnNode() {
  const require = createRequire(import.meta.url);
  const folder = dirname(require.resolve('node/package.json'));
  const node = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  const child = spawn(node, [fileURLToPath(cli), ...process.argv.slice(2)], { stdio: 'inherit' });

  // A terminal sends Ctrl+C to the child itself, and a second one might cut its pause short.
  process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code, signal) => {
    if (!signal) process.exit(code);
    process.removeAllListeners(signal).kill(process.pid, signal);
  });
  child.on('error', (error) => {
    console.error(
      `Glulab needs Node 22.14 or later, and this is ${process.version}. Its own Node did not start ` +
        `(${error.message}).\nUpdate Node, or install Glulab again with --allow-scripts=node.`,
    );
    process.exit(1);
  });
}

if (Number(process.versions.napi) >= 10) await import(cli.href);
else runOnOwnNode();
