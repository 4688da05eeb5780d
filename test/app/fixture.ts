import { test as base, expect } from '@playwright/test';
import { App } from './app';

export { expect };

/** `app` is started for each test; `idleApp` waits for the test to start it. */
export const test = base.extend<{ idleApp: App; app: App }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  idleApp: async ({}, use, { expectedStatus }) => {
    const app = new App();
    await use(app);
    if (test.info().status !== expectedStatus) {
      console.error(app.process?.log.replace(/^.*(dbus|bus\.cc|object_proxy).*\n/gm, ''));
      await app.page
        ?.screenshot({ path: test.info().outputPath('failure.png'), timeout: 5000 })
        .catch(() => {});
    }
    await app.dispose();
    expect(app.errors).toEqual([]);
  },
  app: async ({ idleApp }, use) => {
    await idleApp.start();
    await use(idleApp);
  },
  page: ({ app }, use) => use(app.page),
});
