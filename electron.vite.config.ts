import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { alias } from './scripts/aliases.js';

export default defineConfig({
  main: {
    resolve: { alias },
    build: {
      // One flat folder, so that every chunk finds worker.js beside itself.
      rolldownOptions: {
        input: {
          desktop: 'src/main/desktop/index.ts',
          cli: 'src/main/cli/index.ts',
          worker: 'src/main/runner/worker.ts',
        },
        output: { chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    resolve: { alias },
    // A sandboxed preload cannot be an ES module.
    build: {
      rolldownOptions: { input: { index: 'src/main/desktop/preload.ts' }, output: { format: 'cjs' } },
    },
  },
  renderer: { resolve: { alias }, plugins: [svelte()], build: { target: 'chrome130' } },
});
