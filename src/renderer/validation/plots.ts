import type { Point } from 'chart.js';
import type { CheckReport, Line } from '@core/validation/report';
import { scaleOf } from '@core/validation/wording';
import { axis, colour, curve, dots, seriesColour, type ChartConfig, type Dataset } from '../charts';
import { say } from '../locales/language.svelte';
import { t } from '../locales/validation';

type Placed = Line & { x: number };

/** Upright strokes, drawn as one line with gaps. */
const strokes = (lines: Placed[], ends: (line: Line) => (number | null)[], scale: number): Point[] =>
  lines.flatMap((line) => [...ends(line), null].map((y) => ({ x: line.x, y: y === null ? NaN : y * scale })));

const passive = { pointHitRadius: 0, pointHoverRadius: 0 };

function ourFigures(label: string, lines: Placed[], scale: number, stroke: string): Dataset[] {
  const misses = lines.map(({ verdict }) => verdict === 'misses');
  return [
    dots(
      label,
      lines.map(({ x, ours }) => ({ x, y: (ours ?? NaN) * scale })),
      stroke,
      {
        borderColor: stroke,
        pointStyle: misses.map((miss) => (miss ? 'crossRot' : 'circle')),
        pointRadius: misses.map((miss) => (miss ? 7 : 3.5)),
        pointBorderWidth: misses.map((miss) => (miss ? 2 : 0)),
      },
    ),
    curve(
      '',
      strokes(lines, ({ interval }) => interval, scale),
      stroke,
      { borderWidth: 1, ...passive },
    ),
  ];
}

const publishedLine = (lines: Placed[], scale: number, stroke: string): Dataset =>
  curve(
    '',
    lines.map(({ x, published }) => ({ x, y: published * scale })).sort((a, b) => a.x - b.x),
    stroke,
    { borderWidth: 1, borderDash: [5, 4], ...passive },
  );

const chart = (datasets: Dataset[], x: string, y: string): ChartConfig => ({
  type: 'scatter',
  data: { datasets },
  options: { scales: { x: axis(x, { grace: '2%' }), y: axis(y) } },
});

/** Curves where the lines lie along a sweep; otherwise ours against the published. A few lines need no plot. */
export function plotOf(check: CheckReport, title: string): { config: ChartConfig; key: string } | null {
  const { lines, unit } = check;
  const scale = scaleOf(check);
  if (lines.length < 3 || lines.every(({ ours }) => ours === null)) return null;

  const { point } = lines[0];
  const curveOf = (line: Line) => (line.point ? say(line.point.curve) : null);
  const curves = new Set(lines.map(curveOf));
  if (point && !curves.has(null) && new Set(lines.map((line) => line.point?.x)).size > 1) {
    const datasets = [...curves].flatMap((name, i) => {
      const placed = lines
        .filter((line) => curveOf(line) === name)
        .map((line) => ({ ...line, x: Number(line.point?.x) }));
      // The palette has eight colours.
      const stroke = i === 8 ? colour('text') : i === 9 ? colour('danger') : seriesColour(i);
      return [...ourFigures(name || t('ours'), placed, scale, stroke), publishedLine(placed, scale, stroke)];
    });
    return {
      config: chart(datasets, say(point.axis) + (point.unit && ` in ${point.unit}`), unit || title),
      key: t('curvesKey'),
    };
  }

  const placed = lines.map((line) => ({ ...line, x: line.published * scale }));
  const datasets = [
    ...ourFigures(t('ours'), placed, scale, seriesColour(0)),
    publishedLine(placed, scale, colour('text-muted')),
    curve(
      '',
      strokes(placed, ({ allowed }) => allowed ?? [], scale),
      colour('border'),
      { borderWidth: 7, borderCapStyle: 'butt', ...passive },
    ),
  ];
  const inUnit = unit && ` in ${unit}`;
  return { config: chart(datasets, t('published') + inUnit, t('ours') + inUnit), key: t('parityKey') };
}
