import type { Point } from 'chart.js';
import type { CheckReport, Line } from '@core/validation/report';
import { scaleOf } from '@core/validation/wording';
import { axis, colour, curve, dots, seriesColour, ticksAt, type ChartConfig, type Dataset } from '../charts';
import { say } from '../locales/language.svelte';
import { t } from '../locales/validation';

/** A line's figures in the unit shown; NaN where there is none. */
interface Mark {
  line: Line;
  x: number;
  y(value: number | null): number;
}

const points = (marks: Mark[], pick: (line: Line) => number | null): Point[] =>
  marks.map(({ line, x, y }) => ({ x, y: y(pick(line)) }));

/** Upright strokes, drawn as one line with gaps. */
const strokes = (marks: Mark[], ends: (line: Line) => (number | null)[]): Point[] =>
  marks.flatMap(({ line, x, y }) => [...ends(line), null].map((end) => ({ x, y: y(end) })));

const passive = { pointHitRadius: 0, pointHoverRadius: 0 };

const ourFigures = (label: string, marks: Mark[], stroke: string): Dataset[] => [
  dots(
    label,
    points(marks, ({ ours }) => ours),
    stroke,
    { pointRadius: 3.5 },
  ),
  curve(
    '',
    strokes(marks, ({ interval }) => interval),
    stroke,
    { borderWidth: 1, ...passive },
  ),
  dots(
    '',
    points(marks, ({ ours, verdict }) => (verdict === 'misses' ? ours : null)),
    stroke,
    {
      pointBackgroundColor: 'transparent',
      ...{ pointRadius: 7, pointBorderWidth: 1.5, pointBorderColor: colour('danger') },
      ...passive,
    },
  ),
];

function alongSweep(curves: Map<string, Mark[]>, xTitle: string, yTitle: string): ChartConfig {
  const datasets = [...curves].flatMap(([name, marks], i) => {
    // The palette has eight colours.
    const stroke = i === 8 ? colour('text') : i === 9 ? colour('wood-edge') : seriesColour(i);
    const published = points(marks, (line) => line.published).sort((a, b) => Number(a.x) - Number(b.x));
    return [
      ...ourFigures(name || t('ours'), marks, stroke),
      curve('', published, stroke, { borderWidth: 1, borderDash: [5, 4], ...passive }),
    ];
  });
  const xs = [...curves.values()].flat().map(({ x }) => x);
  const margin = 0.04 * (Math.max(...xs) - Math.min(...xs));
  const range = {
    min: Math.min(...xs) - margin,
    max: Math.max(...xs) + margin,
    ticks: { includeBounds: false },
  };

  return {
    type: 'scatter',
    data: { datasets },
    options: { scales: { x: axis(xTitle, range), y: axis(yTitle) } },
  };
}

function sideBySide(marks: Mark[], yTitle: string): ChartConfig {
  const names = marks.map(({ line }) => say(line.label));
  const ticks = {
    autoSkip: false,
    callback: (index: number | string) => names[Number(index)].replace(/^(.{23}).{2,}$/, '$1…'),
  };
  const x = {
    ...{ type: 'linear' as const, min: -0.5, max: marks.length - 0.5, ticks, grid: { display: false } },
    afterBuildTicks: ticksAt(() => marks.map(({ x }) => x)),
  };
  const datasets = [
    ...ourFigures(t('ours'), marks, seriesColour(0)),
    dots(
      t('published'),
      points(marks, ({ published }) => published),
      colour('text'),
      { pointStyle: 'line', pointRadius: 9, borderWidth: 2, borderColor: colour('text') },
    ),
    curve(
      '',
      strokes(marks, ({ allowed }) => allowed ?? []),
      colour('border'),
      { borderWidth: 14, borderCapStyle: 'butt', ...passive },
    ),
  ];
  // The table below has the figures.
  const options = {
    scales: { x, y: axis(yTitle, { grace: '5%' }) },
    plugins: { tooltip: { enabled: false } },
  };
  return { type: 'scatter', data: { datasets }, options };
}

/** Curves where the lines lie along a sweep; otherwise one beside the other. A few lines need no plot. */
export function plotOf(check: CheckReport): { config: ChartConfig; key: string } | null {
  const { lines, unit } = check;
  if (lines.length < 3 || lines.every(({ ours }) => ours === null)) return null;
  const y = (value: number | null) => (value ?? NaN) * scaleOf(check);
  const yTitle = unit || say(check.title);

  const { point } = lines[0];
  if (!point || lines.some((line) => !line.point) || lines.every((line) => line.point?.x === point.x))
    return {
      config: sideBySide(
        lines.map((line, x) => ({ line, x, y })),
        yTitle,
      ),
      key: t('sideBySideKey'),
    };

  const curves = new Map<string, Mark[]>();
  for (const line of lines) {
    const { x, curve } = line.point ?? point;
    curves.set(say(curve), [...(curves.get(say(curve)) ?? []), { line, x, y }]);
  }
  return {
    config: alongSweep(curves, say(point.axis) + (point.unit && ` in ${point.unit}`), yTitle),
    key: t('curvesKey'),
  };
}
