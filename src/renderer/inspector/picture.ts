import { whyItFailed } from '@core/results/why-it-failed';
import { colour } from '../charts/palette';
import { t } from '../locales/inspector';
import { say } from '../locales/language.svelte';
import { formatNumber } from '../locales/numbers';
import type { Inspection } from './inspection.svelte';
import { drawLegend } from './legend';
import { drawOverview } from './overview';
import { freshPen, write, type Drawing, type Pen } from './pen';
import { readingOf } from './reading';

/** The 3D picture as it stands, to be drawn again at another resolution. */
export interface Snapshot {
  width: number;
  height: number;
  draw(pen: Pen, pixelRatio: number): void;
}

/** Sharp enough to print across a page. */
const pixelRatio = 2.5;
const margin = 20;
const lineHeight = 18;

function wrapped(text: string, width: number): string[] {
  const ruler = freshPen(document.createElement('canvas'), 1, 1);
  const lines = [''];
  for (const word of text.split(' ')) {
    const longer = `${lines[lines.length - 1]} ${word}`.trim();
    if (write(ruler, longer, 0, 0, { size: 12.5 }) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** A PNG that stands on its own: title, legend, the 3D picture where there is one, overview and explanation. */
export async function pictureOf(inspection: Inspection, title: string, snapshot: Snapshot | null) {
  const width = Math.max(snapshot?.width ?? 0, 900);
  const paragraph = (text: string, weight: number) =>
    wrapped(text, width - 40).map((words): [number, Drawing] => [
      lineHeight,
      (pen) => write(pen, words, 0, lineHeight / 2, { size: 12.5, weight, fill: colour('text') }),
    ]);
  const bands: [height: number, draw: Drawing][] = [
    ...paragraph(
      `${title} · ${t('strength')} ${formatNumber(inspection.beam.outcome.strength, 1)} N/mm²`,
      600,
    ),
    ...paragraph(
      readingOf(inspection) + (snapshot ? ` · ${t('exaggeration')} × ${inspection.exaggeration}` : ''),
      400,
    ),
    [60, (...area) => drawLegend(...area, inspection)],
    [snapshot?.height ?? 0, (pen) => snapshot?.draw(pen, pixelRatio)],
    [104, (pen, wide) => drawOverview(pen, wide, 92, inspection)],
    ...paragraph(say(whyItFailed(inspection.beam)), 400),
  ];

  const canvas = document.createElement('canvas');
  const height = bands.reduce((sum, [high]) => sum + high, 2 * margin);
  const pen = freshPen(canvas, width + 2 * margin, height, pixelRatio);
  pen.fillStyle = colour('surface');
  pen.fillRect(0, 0, width + 2 * margin, height);
  pen.translate(margin, margin);
  for (const [high, draw] of bands) {
    pen.save();
    draw(pen, width, high);
    pen.restore();
    pen.translate(0, high);
  }
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error('The picture could not be encoded');
  return new Uint8Array(await blob.arrayBuffer());
}
