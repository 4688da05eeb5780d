import type { Text } from '../base/text';
import { strengthEquation } from '../formulas/strength-equations';
import type { ProductName } from '../products';
import type { Estimate } from '../statistics/quantile';
import { caseLabel, fieldName, fieldUnit } from '../study/describe';
import { sizeCountedBy } from '../study/describe/case-label';
import type { Check, Dependence, ValidationCase } from './case';
import { samplesInUse, type Comparison, type PlannedCase } from './comparisons';
import type { Measurement } from './measurement';
import type { Sample } from './samples';
import { beamStatistics, figureKey } from './statistics';

/** `unjudged`: the line has no tolerance. `no-figure`: too few beams failed in the way it asks for. */
export const verdicts = ['holds', 'misses', 'unjudged', 'no-figure', 'not-run'] as const;
export type Verdict = (typeof verdicts)[number];

export interface Line {
  label: Text;
  published: number;
  /** The size of the published sample, and of ours. */
  publishedCount: number | null;
  beams: number | null;
  ours: number | null;
  /** 95 %. */
  interval: [number | null, number | null];
  allowed: [number, number] | null;
  toleranceOrigin: Text | null;
  verdict: Verdict;
  /** Null for an independent line. */
  dependence: Dependence | null;
  note: Text | null;
  quick: boolean;
  /** Where the line lies on a curve of a sweep. */
  point: { x: number; axis: Text; unit: string; curve: Text } | null;
}

export interface CheckReport extends Pick<Check, 'title' | 'source' | 'figure'> {
  /** `%` shows values from 0 to 1. */
  unit: string;
  note: Text | null;
  /** What its lines give to bias and scatter: a value of all the beams of a real series, or nothing. */
  ratioOf: 'q05' | 'mean' | null;
  lines: Line[];
  /** Its `published` is 0, and `ours` the root mean square of the lines' differences. */
  rms: Line | null;
}

export interface CaseReport extends Pick<ValidationCase, 'id' | 'title' | 'publication' | 'part' | 'inputs'> {
  product: ProductName;
  note: Text | null;
  /** Of the oldest measurement. */
  measuredAt: string | null;
  seconds: number;
  beams: number;
  unsolved: number;
  tally: Record<Verdict, number>;
  /** Without the lines that have a `dependence`. */
  independentTally: Record<Verdict, number>;
  checks: CheckReport[];
}

export type Measured = (sample: Sample) => Measurement | undefined;

/** The errors are joined as if independent. Cases that share random numbers are surer than that. */
function ratio(top: Estimate, bottom: Estimate): Estimate {
  const value = top.value / bottom.value;
  const reach = ({ value: centre, interval }: Estimate, side: number) =>
    (interval?.[side] ?? NaN) / centre - 1;
  const end = (side: number) =>
    value * (1 + (2 * side - 1) * Math.hypot(reach(top, side), reach(bottom, 1 - side))) || null;
  return { value, interval: [end(0), end(1)] };
}

function estimate(
  check: Check,
  { row, sample, divisor }: Comparison,
  measured: Measured,
): Estimate | Verdict {
  if (row.formula)
    return {
      value: strengthEquation(row.formula.equation, row.formula.boardStrength, row.formula.jointStrength),
    };
  const found: Estimate[] = [];
  for (const each of [sample ?? [], divisor ?? []].flat()) {
    const measurement = measured(each);
    const figure = measurement?.figures[figureKey(check.figure, check.failure)];
    if (!figure) return measurement ? 'no-figure' : 'not-run';
    found.push({ value: figure[0], interval: [figure[1], figure[2]] });
  }
  return divisor ? ratio(found[0], found[1]) : found[0];
}

const verdictOf = (ours: number, allowed: Line['allowed']): Verdict =>
  !allowed ? 'unjudged' : ours >= allowed[0] && ours <= allowed[1] ? 'holds' : 'misses';

function pointOf({ studyCase }: Sample): Line['point'] {
  const [path, value] = Object.entries(studyCase?.swept ?? {}).at(-1) ?? [];
  if (!studyCase || !path || typeof value !== 'number') return null;
  const swept = Object.fromEntries(Object.entries(studyCase.swept).slice(0, -1));
  const curve = caseLabel({ ...studyCase, label: '', swept });
  const size = sizeCountedBy(path);
  return size
    ? { x: size.of(studyCase.layout), axis: size.spec.name, unit: 'mm', curve }
    : { x: value, axis: fieldName(path), unit: fieldUnit(path), curve };
}

function lineOf(planned: PlannedCase, check: Check, comparison: Comparison, measured: Measured): Line {
  const { row, label, sample, published, allowed, quick } = comparison;
  const found = estimate(check, comparison, measured);
  const own = typeof found === 'string' ? null : found;
  const scaled = (value: number | null | undefined) =>
    typeof value === 'number' ? value * row.factor : null;
  return {
    label,
    published,
    publishedCount: row.n ?? null,
    beams: sample?.job.kind === 'beams' ? sample.job.study.beams : null,
    ours: scaled(own?.value),
    interval: [scaled(own?.interval?.[0]), scaled(own?.interval?.[1])],
    allowed: allowed?.range ?? null,
    toleranceOrigin: allowed?.origin ?? null,
    verdict: typeof found === 'string' ? found : verdictOf(found.value * row.factor, allowed?.range ?? null),
    dependence: row.dependence ?? check.dependence ?? planned.dependence ?? null,
    note: row.note ?? null,
    quick,
    point: sample ? pointOf(sample) : null,
  };
}

function rmsLine({ atMost, origin, note }: NonNullable<Check['rms']>, lines: Line[]): Line {
  const missing = lines.find(({ ours }) => ours === null);
  const ours = missing
    ? null
    : Math.hypot(...lines.map((line) => Number(line.ours) - line.published)) / Math.sqrt(lines.length);
  return {
    label: { en: 'Root mean square of the differences', de: 'Quadratisches Mittel der Differenzen' },
    ...{ published: 0, publishedCount: null, beams: null, ours, interval: [null, null], point: null },
    allowed: [0, atMost],
    toleranceOrigin: origin,
    verdict: missing?.verdict ?? verdictOf(Number(ours), [0, atMost]),
    dependence: lines.find(({ dependence }) => dependence)?.dependence ?? null,
    note: note ?? null,
    quick: lines.every(({ quick }) => quick),
  };
}

export const allLines = ({ lines, rms }: CheckReport): Line[] => (rms ? [...lines, rms] : lines);

export const tallyOf = (checks: CheckReport[], independentOnly = false): Record<Verdict, number> => {
  const lines = checks.flatMap(allLines).filter(({ dependence }) => !dependence || !independentOnly);
  return Object.fromEntries(
    verdicts.map((verdict) => [verdict, lines.filter((line) => line.verdict === verdict).length]),
  ) as Record<Verdict, number>;
};

function ratioOf({ part }: PlannedCase, { figure, failure, repeats }: Check): CheckReport['ratioOf'] {
  if (part !== 'tests' || failure || repeats) return null;
  return figure === 'mean' ? figure : figure.startsWith('q05') ? 'q05' : null;
}

/** Judges a case by whatever has been measured. With `quickOnly`, the other lines are left out. */
export function reportOf(planned: PlannedCase, measured: Measured, quickOnly = false): CaseReport {
  const checks = planned.checks
    .map((check, i): CheckReport => {
      const comparisons = planned.comparisons[i];
      const lines = comparisons.map((comparison) => lineOf(planned, check, comparison, measured));
      const rms = check.rms ? rmsLine(check.rms, lines) : null;
      const isRatio = comparisons.every(({ divisor }) => divisor);
      return {
        ...{ title: check.title, source: check.source, figure: figureKey(check.figure, check.failure) },
        unit: isRatio ? '' : (check.unit ?? beamStatistics[check.figure]?.unit ?? 'N/mm²'),
        note: check.note ?? null,
        ratioOf: isRatio ? null : ratioOf(planned, check),
        lines: lines.filter(({ quick }) => quick || !quickOnly),
        rms: rms?.quick || !quickOnly ? rms : null,
      };
    })
    .filter(({ lines }) => lines.length > 0);
  const measurements = samplesInUse(planned, quickOnly).flatMap((sample) => measured(sample) ?? []);
  const total = (key: 'seconds' | 'beams' | 'unsolved') =>
    measurements.reduce((sum, each) => sum + each[key], 0);
  return {
    ...{ id: planned.id, title: planned.title, publication: planned.publication, part: planned.part },
    inputs: planned.inputs,
    product: planned.product,
    note: planned.note ?? null,
    measuredAt: measurements.map(({ measuredAt }) => measuredAt).sort()[0] ?? null,
    ...{ seconds: total('seconds'), beams: total('beams'), unsolved: total('unsolved') },
    tally: tallyOf(checks),
    independentTally: tallyOf(checks, true),
    checks,
  };
}
