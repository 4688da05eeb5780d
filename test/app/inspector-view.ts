import { expect, type Page } from '@playwright/test';
import type { App } from './app';

export const glulamStudy = (lamellae: number, more = {}) => ({
  format: 1,
  name: 'Inspected',
  beams: 30,
  product: 'glulam',
  section: { width: 100, lamellaThickness: 30, zones: [{ grade: 'VIS-2', lamellae }] },
  ...more,
});

/** Shows a beam with the camera at rest, and returns its data. */
export async function inspect(app: App, runId: number, beam: number, caseIndex = 0) {
  await app.page.emulateMedia({ reducedMotion: 'reduce', colorScheme: null });
  await app.go({ screen: 'inspector', runId, caseIndex, beam });
  const detail = await app.call('runs.beam', { runId, caseIndex, beam });
  await expect(app.page.getByTestId('reading')).toContainText(
    `${detail.outcome.cracks.at(-1).deflection.toFixed(1)} mm`,
  );
  return detail;
}

/** A PNG's pixels. */
export async function decode(page: Page, png: Buffer) {
  const { width, height, bytes } = await page.evaluate(async (png) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
    const { width, height } = image;
    const pen = new OffscreenCanvas(width, height).getContext('2d')!;
    pen.drawImage(image, 0, 0);
    return { width, height, bytes: new Uint8Array(pen.getImageData(0, 0, width, height).data) };
  }, png.toString('base64'));
  const at = (x: number, y: number) => [...bytes.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
  return {
    width,
    height,
    at,
    /** The pixels whose red, green and blue pass a test. */
    where(passes: (red: number, green: number, blue: number) => boolean) {
      const found: { x: number; y: number }[] = [];
      for (let i = 0; i < width * height; i++)
        if (passes(bytes[4 * i], bytes[4 * i + 1], bytes[4 * i + 2]))
          found.push({ x: i % width, y: Math.floor(i / width) });
      return found;
    },
  };
}

/** What WebGL has drawn, without the numbers written over it. */
export async function drawn(page: Page) {
  const style = '[role=application] canvas + canvas, .hint { visibility: hidden }';
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  return decode(
    page,
    await page.screenshot({ style, clip: (await page.getByRole('application').boundingBox())! }),
  );
}

export const isCrack = (red: number, green: number, blue: number) => red > 150 && green < 40 && blue < 60;

/** The place of the cell whose values are shown, counted from 0. */
export async function shownCell(page: Page) {
  const text = await page.getByText(/^\s*Lamella \d/).innerText();
  const [, lamella, strip = 1, from] = /Lamella (\d+)(?:, strip (\d+))?, x = ([\d.]+)/.exec(text)!;
  return { row: Number(lamella) - 1, column: Math.round(Number(from) / 0.15), strip: Number(strip) - 1 };
}

/** From now on, `window.webgl` tells of the draws, the contexts that are not lost, and the objects that they hold. */
export const watchWebGl = (page: Page) =>
  page.evaluate(() => {
    const objectsIn = new WeakMap();
    const known = [];
    const contexts = () =>
      known.map((held) => held.deref()).filter((context) => context?.isContextLost() === false);
    const objects = () => contexts().reduce((sum, context) => sum + objectsIn.get(context), 0);
    const watch = (window.webgl = { draws: 0, contexts, objects });

    const gl = WebGL2RenderingContext.prototype;
    const before = (name, listener) => {
      const original = gl[name];
      gl[name] = function (...args) {
        listener(this);
        return original.apply(this, args);
      };
    };
    const count = (change) => (context) => {
      if (!objectsIn.has(context)) known.push(new WeakRef(context));
      objectsIn.set(context, (objectsIn.get(context) ?? 0) + change);
    };
    before('drawElementsInstanced', () => watch.draws++);
    for (const kind of ['Buffer', 'Texture', 'Program', 'VertexArray', 'Framebuffer', 'Renderbuffer']) {
      before(`create${kind}`, count(1));
      before(`delete${kind}`, count(-1));
    }
  });
