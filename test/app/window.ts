import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, type Locator, type Page } from '@playwright/test';

/** 300 mm deep, which breaks ten times as fast as the reference beam. */
export const smallStudy = (more: object = {}) => ({
  format: 1,
  name: 'Purlin',
  beams: 200,
  section: { width: 100, lamellaThickness: 30, zones: [{ grade: 'EDYN-2', lamellae: 10 }] },
  ...more,
});

export const button = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true });
export const archivePanel = (page: Page) => page.getByRole('complementary', { name: 'Archive' });
export const openTab = (page: Page, name: string) => page.getByRole('tab', { name }).click();
export const headline = (page: Page, name: string) => page.getByRole('group', { name }).locator('strong');

export async function choose(page: Page, menu: string | RegExp, item: string | RegExp) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export const expectBeam = (page: Page, index: number) =>
  expect(page.getByRole('main')).toContainText(`Beam ${(index + 1).toLocaleString('en')} of`);

export const commandLine = (...args: string[]): string =>
  execFileSync(process.execPath, [join(import.meta.dirname, '../../out/main/cli.js'), ...args], {
    encoding: 'utf8',
  });

export async function dropFile(page: Page, name: string, bytes: Uint8Array) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
}
