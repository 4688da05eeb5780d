import { fileURLToPath } from 'node:url';

const folder = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** The import prefixes of tsconfig.json, for every tool that runs on Vite. */
export const alias = {
  '@core': folder('src/core'),
  '@main': folder('src/main'),
  '@renderer': folder('src/renderer'),
  '@resources': folder('resources'),
};
