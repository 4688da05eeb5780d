import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** When a file, or anything below a folder, last changed; 0 where it does not exist. */
export function newestChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const below = stats.isDirectory() ? readdirSync(path).map((name) => newestChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...below);
}
