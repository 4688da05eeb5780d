import { numberFormats } from '../base/numbers';
import { text, type Language } from '../base/text';
import { predict, publishedCurve } from '../results/prediction';
import type { Run } from '../results/run';
import { sweepAxisTitle, type SweepCurve } from '../results/sweep-curves';
import { jointStrengthField, type Case } from '../study/cases';
import { caseLabel } from '../study/describe';
import { zoneCountOf } from '../study/describe/names';
import type { Chart, Marker, Point, Series } from './chart';
import { plotted, valueAxis, type Plotted } from './plotted';

export type CasePoint = Point & { caseIndex?: number };

export interface CasesView {
  value: Plotted;
  language: Language;
  /** The run's cases with their inputs, where the published model is to be shown. */
  planned?: Case[];
}

const simulated = text('Simulated', 'Simuliert');
const published = text('Published model', 'Veröffentlichtes Modell');

function tooltipOf({ cases }: Run, { value, language }: CasesView) {
  const { say, number } = numberFormats(language);
  const { of, unit } = plotted[value];
  return ({ caseIndex = 0 }: CasePoint) =>
    `${say(caseLabel(cases[caseIndex]))}: ${number(of(cases[caseIndex]), value === 'modulus' ? 0 : 1)} ${unit}`;
}

/** One value of some cases; the 5 % quantile with its band. */
export function simulatedCurve(
  { cases }: Run,
  curve: SweepCurve,
  value: Plotted,
  { label, colour }: Pick<Series, 'label' | 'colour'>,
): Series<CasePoint>[] {
  const points = curve.points.map((point) => {
    const result = cases[point.caseIndex];
    return { ...point, y: plotted[value].of(result), interval: result.q05Interval };
  });
  const line: Series<CasePoint> = { kind: 'line', label, points, colour, radius: 3.5 };
  return value === 'q05' ? [line, { kind: 'band', points, colour }] : [line];
}

/** The strength of the target class, and the joint strength with which each of these curves reaches it. */
function requirementMarkers(run: Run, curves: SweepCurve[], language: Language): Marker[] {
  const { number } = numberFormats(language);
  const shown = curves.flatMap(({ points }) => points.map(({ caseIndex }) => caseIndex));
  const answers = run.jointRequirements.filter(({ cases }) => shown.includes(cases[0]));
  // The class's strength holds at the reference beam. Another beam's curve would cross it in the wrong place.
  const ofReference = answers.filter(
    ({ cases: [first] }) => run.cases[first].classCheck?.strength === run.cases[first].q05,
  );
  const targets = [...new Set(ofReference.map(({ targetStrength }) => targetStrength))];
  const needed = answers.flatMap(({ tensileStrength }) => tensileStrength ?? []);
  return [
    ...targets.map((value): Marker => ({
      axis: 'y',
      value,
      label: `${run.study.targetClass}: ${number(value, 1)}`,
    })),
    ...needed.map((value): Marker => ({ axis: 'x', value, label: number(value, 1) })),
  ];
}

/** Curves over a swept field. Those that are `detailed` get their band and their published model. */
export function sweepChart(
  run: Run,
  field: string,
  curves: SweepCurve[],
  view: CasesView,
  detailed = curves,
): Chart<CasePoint> {
  const { value, language, planned } = view;
  const overJoints = field === jointStrengthField;
  const series = curves.flatMap((curve, colour): Series<CasePoint>[] => {
    const label = curve.label[language] || simulated[language];
    const ours = simulatedCurve(run, curve, value, { label, colour });
    if (!detailed.includes(curve)) return [ours[0]];
    const cases = planned ? curve.points.map(({ caseIndex }) => planned[caseIndex]) : [];
    const points = publishedCurve(run.study.product, cases, field)
      .map((each, at) => ({ x: overJoints ? each.x : curve.points[at].x, y: plotted[value].of(each) }))
      .filter(({ y }) => y !== null);
    const name = curves.length > 1 ? '' : published[language];
    return [...ours, { kind: 'dashed', label: name, points, colour, passive: true }];
  });
  return {
    x: { title: sweepAxisTitle(field, zoneCountOf(run.study))[language] },
    y: valueAxis(value, language),
    series,
    markers: value === 'q05' && overJoints ? requirementMarkers(run, curves, language) : [],
    tooltip: tooltipOf(run, view),
  };
}

/** Where the cases lie on no axis: a row each. */
export function caseChart(run: Run, view: CasesView): Chart<CasePoint> {
  const { value, language, planned = [] } = view;
  const { of } = plotted[value];
  const points = run.cases.map((result, y) => ({
    x: of(result) ?? NaN,
    y,
    interval: result.q05Interval,
    caseIndex: y,
  }));
  const model = planned.flatMap((each, y) => {
    const prediction = predict(run.study.product, each);
    const x = prediction && of(prediction);
    return x === null ? [] : { x, y };
  });
  return {
    x: valueAxis(value, language),
    y: { categories: run.cases.map((result) => caseLabel(result)[language]) },
    series: [
      { kind: 'points', label: simulated[language], points, colour: 0, radius: 4.5 },
      { kind: 'errorBars', points: value === 'q05' ? points : [], colour: 0, opacity: 0.35, width: 6 },
      {
        kind: 'points',
        label: published[language],
        points: model,
        colour: 7,
        radius: 4.5,
        shape: 'diamond',
        passive: true,
      },
    ],
    tooltip: tooltipOf(run, view),
  };
}
