import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect, type Page } from '@playwright/test';
import axe from 'axe-core';
import { ElectronProcess, type Launch } from './electron-process';

/** The real app at 1,280 × 720, in English and light, with a profile and an archive of its own. */
export class App {
  readonly folder = mkdtempSync(join(tmpdir(), 'glulab-'));
  /** What the page threw and nobody caught. */
  readonly errors: Error[] = [];
  /** A new one after each start. */
  page!: Page;
  process!: ElectronProcess;

  constructor() {
    mkdirSync(this.path('profile'));
    const bounds = { x: 0, y: 0, width: 1280, height: 720 };
    writeFileSync(
      this.path('profile/glulab.json'),
      JSON.stringify({ language: 'en', theme: 'light', bounds }),
    );
  }

  path = (name: string) => join(this.folder, name);

  /** Writes a value as JSON into the test's folder, and returns the file's path. */
  write(name: string, value: unknown) {
    writeFileSync(this.path(name), JSON.stringify(value));
    return this.path(name);
  }

  async start(launch: Omit<Launch, 'folder'> = {}) {
    this.process = new ElectronProcess({ folder: this.folder, ...launch });
    const browser = await chromium.connectOverCDP(await this.process.endpoint(), { noDefaults: true });
    const [context] = browser.contexts();
    this.page = context.pages()[0] ?? (await context.waitForEvent('page'));
    this.page.setDefaultTimeout(45_000);
    this.page.on('pageerror', (error) => this.errors.push(error));
    await this.page.locator('main').first().waitFor();
  }

  /** Closes the window as a user does, and agrees to pause a run. */
  async quit() {
    await this.main(({ window, dialog }) => {
      dialog.showMessageBox = async () => ({ response: 1 });
      window.close();
    });
    await this.process.exited;
  }

  async kill() {
    this.process?.child.kill('SIGKILL');
    await this.process?.exited;
  }

  async restart() {
    await this.quit();
    await this.start();
  }

  async dispose() {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
  }

  /** Runs a function in the main process. It gets Electron's modules and `window`, and no closure. */
  main = (code, argument?) => this.process.evaluate(code, argument);

  /** Makes one of the window's calls, such as `call('runs.start', { studyId })`. */
  async call(name: string, input?: unknown) {
    const reply = await this.page.evaluate(
      ([name, input]) => window.glulab.call(...name.split('.'), input),
      [name, input],
    );
    if ('problems' in reply) throw new Error(`${name}: ${JSON.stringify(reply.problems)}`);
    return reply.value;
  }

  /** Stores a study, runs it to its end, and returns the run. */
  async run(study: object) {
    const { studyId } = await this.call('studies.save', { study });
    const { runId } = await this.call('runs.start', { studyId });
    const status = async () => (await this.call('runs.get', { runId })).status;
    await expect.poll(status, { timeout: 200_000 }).not.toBe('running');
    return this.call('runs.get', { runId });
  }

  /** Shows a route, such as `{ screen: 'results', runId }`. */
  go = (route: object) =>
    this.main(({ window }, route) => window.webContents.send('event:navigate', route), route);

  /** Clicks an item of the native menu, by its key in menu-words.ts. */
  menu = (id: string) =>
    this.main(({ Menu }, id) => void Menu.getApplicationMenu().getMenuItemById(id).click(), id);

  async setLanguage(language: 'en' | 'de') {
    await this.call('app.setSettings', { language });
    await expect(this.page.locator('html')).toHaveAttribute('lang', language);
  }

  async setTheme(theme: 'light' | 'dark') {
    await this.call('app.setSettings', { theme });
    await expect
      .poll(() =>
        this.page.evaluate((theme) => matchMedia(`(prefers-color-scheme: ${theme})`).matches, theme),
      )
      .toBe(true);
  }

  /** Answers the next native dialog with a path or a button's label. Without an answer, it is cancelled. */
  answer = (answer: string) => this.main(({ answers }, answer) => answers.push(answer), answer);

  /** Answers the save dialog that `action` opens with this file name, and returns the file's bytes. */
  async saved(name: string, action: () => Promise<unknown>): Promise<Buffer> {
    rmSync(this.path(name), { force: true });
    await this.answer(this.path(name));
    await action();
    await expect(() => void readFileSync(this.path(name))).toPass({ timeout: 60_000 });
    return readFileSync(this.path(name));
  }

  /** Fails on any serious or critical finding of axe. */
  async expectAccessible() {
    await this.#settle();
    await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate(() => window.axe.run({ iframes: false }));
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
      );
    expect(serious).toEqual([]);
  }

  /** Writes screenshots/NAME.png. */
  async screenshot(name: string) {
    await this.#settle();
    await this.page.screenshot({ path: join(import.meta.dirname, '../../screenshots', `${name}.png`) });
  }

  /** The screen in both languages and both themes. It ends in English and light. */
  async screenshots(name: string) {
    for (const language of ['de', 'en'] as const)
      for (const theme of ['dark', 'light'] as const) {
        await this.setLanguage(language);
        await this.setTheme(theme);
        await this.screenshot(`${name}-${language}-${theme}`);
      }
  }

  #settle = () =>
    this.page.evaluate(async () => {
      await document.fonts.ready;
      await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
      const ending = document
        .getAnimations()
        .filter(({ effect }) => effect.getComputedTiming().endTime < 1000);
      await Promise.allSettled(ending.map(({ finished }) => finished));
    });
}
