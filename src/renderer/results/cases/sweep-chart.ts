import type { Point } from 'chart.js';
import { predict, publishedCurve, type Prediction } from '@core/formulas/runs/prediction';
import type { CaseResult, Run } from '@core/results/run';
import { sweepAxisTitle, sweepCurves, type SweepCurve } from '@core/results/sweep-curves';
import { jointStrengthField, type Case } from '@core/study/cases';
import { caseLabel } from '@core/study/describe';
import { axis, band, curve, marker, modelCurve, seriesColour, type ChartConfig } from '../../charts';
import { say } from '../../locales/language.svelte';
import { formatNumber } from '../../locales/numbers';
import { t as words } from '../../locales/results';
import { t } from '../../locales/sweeps';

type Figures = Pick<Prediction, 'q05' | 'mean' | 'jointShare'> | CaseResult;

export const plotted = {
  q05: { unit: 'N/mm²', of: (figures: Figures) => figures.q05 },
  mean: { unit: 'N/mm²', of: (figures: Figures) => figures.mean },
  jointShare: { unit: '%', of: ({ jointShare }: Figures) => jointShare && 100 * jointShare },
  modulus: {
    unit: 'N/mm²',
    of: (figures: Figures) => ('meanModulus' in figures ? figures.meanModulus : null),
  },
};
export type Plotted = keyof typeof plotted;
export type CasePoint = Point & { caseIndex?: number };

export const figureAxis = (figure: Plotted) =>
  axis(
    `${words(figure)} in ${plotted[figure].unit}`,
    figure === 'jointShare' ? { min: 0, max: 100 } : { grace: '5%' },
  );

/** One figure of some cases, in the colour of the `series`; the 5 % quantile with its band. */
export function simulatedCurve(
  run: Run,
  label: string,
  points: SweepCurve['points'],
  figure: Plotted,
  series: number,
) {
  const through = (y: (result: CaseResult) => number | null) =>
    points.map(({ caseIndex, x }) => ({ caseIndex, x, y: y(run.cases[caseIndex]) }));
  const [low, high] = [0, 1].map((side) => through(({ q05Interval }) => q05Interval[side]));
  return [
    curve(label, through(plotted[figure].of), seriesColour(series), { pointRadius: 3.5 }),
    ...(figure === 'q05' ? band(low, high, seriesColour(series, 0.16)) : []),
  ];
}

/** A curve for each set of cases that differ in `field` only. `planned` are the run's cases with their inputs. */
export function sweepChart(run: Run, planned: Case[], field: string, figure: Plotted): ChartConfig {
  const { of } = plotted[figure];
  const curves = sweepCurves(run.cases, field);
  const datasets = curves.flatMap(({ label, points }, i) => {
    const cases = points.map(({ caseIndex }) => planned[caseIndex]);
    const model = publishedCurve(run.study.product, cases, field)
      .map((each, at) => ({ x: field === jointStrengthField ? each.x : points[at].x, y: of(each) }))
      .filter(({ y }) => y !== null);
    return [
      ...simulatedCurve(run, say(label) || t('simulated'), points, figure, i),
      ...(model.length > 0
        ? [modelCurve(curves.length > 1 ? '' : t('published'), model, seriesColour(i))]
        : []),
    ];
  });

  const answers = figure === 'q05' && field === jointStrengthField ? run.jointRequirements : [];
  const annotations = [
    ...[...new Set(answers.map((each) => each.targetStrength))].map((y) =>
      marker('y', y, run.study.targetClass),
    ),
    ...answers.flatMap(({ tensileStrength: x }) => (x === null ? [] : marker('x', x, formatNumber(x, 1)))),
  ];
  return {
    type: 'scatter',
    data: { datasets },
    options: {
      scales: { x: axis(say(sweepAxisTitle(field))), y: figureAxis(figure) },
      plugins: { annotation: { annotations }, tooltip: tooltip(run, figure) },
    },
  };
}

/** Where the cases lie on no axis: a row each. */
export function caseChart(run: Run, planned: Case[], figure: Plotted): ChartConfig {
  const { of } = plotted[figure];
  const rows = run.cases.map((result, caseIndex) => ({ caseIndex, x: of(result), y: caseIndex }));
  const model = planned.flatMap((each, y) => {
    const prediction = predict(run.study.product, each);
    return prediction && of(prediction) !== null ? { x: of(prediction), y } : [];
  });
  const intervals = run.cases.flatMap(({ q05Interval }, y) => [...q05Interval, null].map((x) => ({ x, y })));
  const passive = { pointHitRadius: 0, pointHoverRadius: 0 };
  const ring = {
    showLine: false,
    pointRadius: 4.5,
    pointHitRadius: 0,
    pointStyle: 'rectRot',
    backgroundColor: 'transparent',
  };
  const shortened = (label: string) => (label.length > 48 ? `${label.slice(0, 47)}…` : label);
  return {
    type: 'scatter',
    data: {
      datasets: [
        curve(t('simulated'), rows, seriesColour(0), { showLine: false, pointRadius: 4.5 }),
        curve('', figure === 'q05' ? intervals : [], seriesColour(0, 0.35), { ...passive, borderWidth: 6 }),
        curve(model.length > 0 ? t('published') : '', model, seriesColour(7), ring),
      ],
    },
    options: {
      scales: {
        x: figureAxis(figure),
        y: {
          type: 'linear',
          reverse: true,
          min: -0.5,
          max: rows.length - 0.5,
          afterBuildTicks: (scale) => (scale.ticks = rows.map(({ y }) => ({ value: y }))),
          ticks: { callback: (value) => shortened(say(caseLabel(run.cases[Number(value)]))) },
        },
      },
      plugins: { tooltip: tooltip(run, figure) },
    },
  };
}

function tooltip(run: Run, figure: Plotted) {
  const { of, unit } = plotted[figure];
  const label = ({ raw }: { raw: unknown }) => {
    const result = run.cases[(raw as CasePoint).caseIndex ?? -1];
    return result
      ? `${say(caseLabel(result))}: ${formatNumber(of(result), figure === 'modulus' ? 0 : 1)} ${unit}`
      : '';
  };
  return { callbacks: { title: () => '', label } };
}
