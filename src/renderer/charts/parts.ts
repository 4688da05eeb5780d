import type { ChartConfiguration, ChartDataset, Point, Scale } from 'chart.js';
import type { AnnotationOptions } from 'chartjs-plugin-annotation';
import { colour } from './palette';

export type ChartKind = 'bar' | 'line' | 'scatter';
export type ChartConfig = ChartConfiguration<ChartKind>;
export type Dataset = ChartDataset<ChartKind>;

/** A linear axis. Its title may hold symbols such as `f_{m}`. */
export const axis = <More extends object>(title: string, more?: More) => ({
  type: 'linear' as const,
  title: { display: true, text: title },
  ...(more as More),
});

/** An axis's `afterBuildTicks` that sets its ticks at these places, as far as they lie on it. */
export const ticksAt = (places: (scale: Scale) => number[]) => (scale: Scale) => {
  scale.ticks = places(scale)
    .filter((at) => at >= scale.min && at <= scale.max)
    .map((at) => ({ value: at }));
};

/** A curve through points. One without a label stays out of the legend and the tooltips. */
export const curve = (label: string, data: Point[], stroke: string, more: object = {}): Dataset => ({
  type: 'line',
  label,
  data,
  borderColor: stroke,
  backgroundColor: stroke,
  pointRadius: 0,
  ...more,
});

/** A published model: dashed, and deaf to the pointer. */
export const modelCurve = (label: string, data: Point[], stroke: string): Dataset =>
  curve(label, data, stroke, {
    borderDash: [5, 4],
    borderWidth: 1.5,
    pointHitRadius: 0,
    pointHoverRadius: 0,
    pointStyle: 'line',
  });

/** A function's points over a range. */
export const sampled = ([from, to]: [number, number], y: (x: number) => number): Point[] =>
  Array.from({ length: 61 }, (_, i) => from + ((to - from) * i) / 60).map((x) => ({ x, y: y(x) }));

export const dots = (label: string, data: Point[], fill: string, more: object = {}): Dataset => ({
  type: 'scatter',
  label,
  data,
  backgroundColor: fill,
  borderWidth: 0,
  pointRadius: 2.5,
  ...more,
});

/** The area between two curves, such as a confidence band. */
export function band(low: Point[], high: Point[], fill: string): Dataset[] {
  const edge = { borderWidth: 0, pointHitRadius: 0, pointHoverRadius: 0, order: 10 };
  return [curve('', low, fill, edge), curve('', high, fill, { ...edge, fill: '-1' })];
}

/** A dashed line across the chart, for `options.plugins.annotation.annotations`. */
export const marker = (scaleID: 'x' | 'y', value: number, label = ''): AnnotationOptions => ({
  type: 'line',
  scaleID,
  value,
  borderColor: colour('text'),
  borderWidth: 1,
  borderDash: [4, 3],
  label: {
    display: label !== '',
    content: label,
    position: 'start',
    padding: 3,
    backgroundColor: colour('surface', 0.9),
    color: colour('text'),
    font: { size: 11, weight: 500 },
  },
});
