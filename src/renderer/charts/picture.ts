import type { Chart } from 'chart.js';
import { colour } from './palette';

/** Sharp enough to print. */
const pixelRatio = 3;
const margin = 12 * pixelRatio;

/** The chart as a PNG on its own background, since a transparent one is unreadable in many viewers. */
export async function pictureOf(chart: Chart): Promise<Uint8Array<ArrayBuffer>> {
  const drawAt = (ratio: number) => {
    chart.options.devicePixelRatio = ratio;
    chart.resize();
    chart.draw();
  };
  drawAt(pixelRatio);
  const picture = new OffscreenCanvas(chart.canvas.width + 2 * margin, chart.canvas.height + 2 * margin);
  const context = picture.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.fillStyle = colour('surface');
  context.fillRect(0, 0, picture.width, picture.height);
  context.drawImage(chart.canvas, margin, margin);
  drawAt(devicePixelRatio);
  return new Uint8Array(await (await picture.convertToBlob()).arrayBuffer());
}
