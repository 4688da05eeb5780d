import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/app',
  // Each test runs an Electron with a pool of workers, which uses every core already.
  workers: 1,
  // No test is timed: the limits only end a test that hangs.
  timeout: 240_000,
  expect: { timeout: 45_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'app', testMatch: '*.spec.ts' },
    { name: 'package', testDir: 'test/package', timeout: 900_000 },
    { name: 'tool', testMatch: '*.tool.ts' },
  ],
});
