import { scaleLinear } from 'd3-scale';
import { knotMeasureOf } from '@core/results/knot-measure';
import { colour } from '../charts/palette';
import { t } from '../locales/inspector';
import { say } from '../locales/language.svelte';
import { formatExact } from '../locales/numbers';
import type { Inspection } from './inspection.svelte';
import { crackBadge, crackedCell, fill, line, oval, write, type Pen } from './pen';

const barWidth = 320;
/** Room for half a number at each end of the bar. */
const inset = 18;

/** What the colours mean, with their unit. */
export function legendTitle({ mode, beam }: Inspection): string {
  return mode === 'knots' ? knotRatioTitle(beam) : t(`${mode}Legend`, { kind: beam.layout.loading.kind });
}

export const knotRatioTitle = ({ product }: Inspection['beam']): string =>
  say(knotMeasureOf(product).inFull).replace(/^./, (first) => first.toUpperCase());

/** The colour scale on the left, the marks on the right. About 40 pixels high. */
export function drawLegend(pen: Pen, width: number, height: number, inspection: Inspection): void {
  const { palette, scale, isOpen, names } = inspection.colouring;
  const middle = height / 2;
  write(pen, legendTitle(inspection), scale ? inset : 0, scale || names ? middle - 13 : middle);
  if (scale) {
    const x = scaleLinear(scale, [inset, barWidth - inset]);
    const step = (barWidth - 2 * inset) / palette.length;
    palette.forEach((shade, i) => {
      pen.fillStyle = shade;
      pen.fillRect(Math.floor(inset + i * step), middle - 5, Math.ceil(step), 9);
    });
    // A pointed end says that some cells lie beyond it.
    x.range().forEach((end, side) => {
      if (!isOpen?.[side]) return;
      fill(
        pen,
        [
          [end, middle - 5],
          [end + (side ? 8 : -8), middle - 0.5],
          [end, middle + 4],
        ],
        palette[side * (palette.length - 1)],
      );
    });
    const ticks = x.ticks(5).length > 6 ? x.ticks(3) : x.ticks(5);
    for (const tick of ticks) {
      line(
        pen,
        [
          [x(tick), middle + 4],
          [x(tick), middle + 7],
        ],
        colour('text-muted'),
      );
      write(pen, formatExact(tick), x(tick), middle + 14, { align: 'center', size: 10.5 });
    }
  }
  let left = 0;
  names?.forEach((name, i) => {
    pen.fillStyle = palette[i];
    pen.fillRect(left, middle, 12, 12);
    left += 30 + write(pen, name, left + 16, middle + 6.5, { fill: colour('text') });
  });
  const hasStrips = inspection.mesh.strips > 1;
  const marks = Math.max(width - (hasStrips ? 335 : 230), barWidth + 20, left);
  drawMarks(pen, marks, middle);
  if (!hasStrips) return;
  crackBadge(pen, 1, marks + 196, middle + 9, 6, true);
  write(pen, t('otherStrip'), marks + 209, middle + 9.5);
}

function drawMarks(pen: Pen, left: number, middle: number): void {
  const ink = colour('text');
  const marks = {
    knot: (x: number, y: number) => oval(pen, x + 10, y, 6, 2.5, ink),
    joint: (x: number, y: number) =>
      line(
        pen,
        [0, 1, 2, 3, 4].map((i) => [x + (i % 2 ? 17 : 3), y - 5 + 2.5 * i]),
        ink,
      ),
    crack: (x: number, y: number) => crackedCell(pen, [x, y - 4, 20, 8], 'wood'),
    yielded(x: number, y: number) {
      for (let at = 0; at <= 14; at += 4.5)
        line(
          pen,
          [
            [x + at, y - 4],
            [x + at + 6, y + 4],
          ],
          ink,
        );
      pen.strokeRect(x, y - 4, 20, 8);
    },
  };
  (['knot', 'crack', 'joint', 'yielded'] as const).forEach((mark, i) => {
    const [x, y] = [left + (i < 2 ? 0 : 76), middle + (i % 2 ? 9 : -9)];
    marks[mark](x, y);
    write(pen, t(mark), x + 26, y + 0.5);
  });
}
