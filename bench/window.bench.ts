import { execFileSync } from 'node:child_process';

/** Opening large runs, and answering during one. Playwright must drive the real window, so the work is done there. */
export default async () => {
  execFileSync(process.execPath, ['scripts/tool.js', 'window-speed'], { stdio: 'inherit' });
};
