import { execFileSync } from 'node:child_process';

/** Whether opening beams leaks memory. Playwright must drive the real window, so the work is done there. */
export default async () => {
  execFileSync(process.execPath, ['scripts/tool.js', 'inspector-memory'], { stdio: 'inherit' });
};
