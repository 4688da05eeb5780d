import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import tCdf from '@stdlib/stats-base-dists-t-cdf';
import { censoredRegression } from '../statistics/censored-regression';
import { collinearity, type Collinearity } from '../statistics/collinearity';
import { dot, explained } from '../statistics/least-squares';
import { whiteTest, type WhiteTest } from '../statistics/white-test';
import type { DataSet } from './data-set';
import { findSeries, type Series } from './series';

/** A column or its natural logarithm, perhaps times another column. */
export interface Variable {
  column: string;
  log?: boolean;
  times?: string;
}

export const labelOf = ({ column, log, times }: Variable): string =>
  (log ? `ln(${column})` : column) + (times === undefined ? '' : ` * ${times}`);

/** Reads what `labelOf` writes. */
export function variableOf(label: string): Variable {
  const [first, times] = label.split('*').map((part) => part.trim());
  const inner = /^ln ?\((.+)\)$/i.exec(first)?.[1];
  return { column: inner ?? first, log: inner !== undefined, times };
}

export interface Coefficient {
  value: number;
  standardError: number;
  /** Two-sided, against zero. */
  p: number;
}

export interface RegressionResult {
  response: Variable;
  n: number;
  censored: number;
  /** Rows that lack a value, or whose value has no logarithm. */
  missing: number;
  intercept: Coefficient;
  terms: (Coefficient & { variable: Variable })[];
  /** Of the residuals: with n − p degrees of freedom, or by maximum likelihood where values are censored. */
  scatter: number;
  /** Null with censored values. */
  r2: number | null;
  logLikelihood: number;
  collinearity: Collinearity | null;
  /** On the uncensored rows. */
  white: WhiteTest | null;
  points: { line: number; fitted: number; observed: number; censored: boolean }[];
}

function valuesOf(dataSet: DataSet, { column, log, times }: Variable): number[] {
  const numbers = ({ values }: Series) => values.map((value) => value ?? NaN);
  const factors = times === undefined ? undefined : numbers(findSeries(dataSet, times));
  return numbers(findSeries(dataSet, column)).map(
    (value, row) => (log ? Math.log(value) : value) * (factors?.[row] ?? 1),
  );
}

/** The regression of one variable on others, in kg/m³, N/mm² and mm, over the rows that have them all. */
export function regress(
  dataSet: DataSet,
  rows: number[],
  response: Variable,
  terms: Variable[],
): RegressionResult {
  const all = [response, ...terms].map((variable) => valuesOf(dataSet, variable));
  const used = rows.filter((row) => all.every((values) => Number.isFinite(values[row])));
  const [y, ...x] = all.map((values) => used.map((row) => values[row]));
  const marks = findSeries(dataSet, response.column).censored;
  const censored = used.map((row) => marks[row]);
  const complete = !censored.includes(true);
  const fit = censoredRegression(y, x, censored);

  const freedom = y.length - x.length - 1;
  const unbiased = complete ? Math.sqrt(y.length / freedom) : 1;
  const [intercept, ...slopes] = fit.coefficients.map((value, i) => {
    const standardError = unbiased * fit.standardErrors[i];
    const below = -Math.abs(value / standardError);
    return { value, standardError, p: 2 * (complete ? tCdf(below, freedom) : normalCdf(below, 0, 1)) };
  });
  const points = used.map((row, i) => ({
    line: dataSet.lines[row],
    fitted: dot([1, ...x.map((column) => column[i])], fit.coefficients),
    observed: y[i],
    censored: censored[i],
  }));
  const broken = (values: number[]) => values.filter((_, i) => !censored[i]);
  return {
    response,
    n: y.length,
    censored: y.length - broken(y).length,
    missing: rows.length - y.length,
    intercept,
    terms: slopes.map((slope, i) => ({ variable: terms[i], ...slope })),
    scatter: unbiased * fit.scale,
    r2: complete ? explained(y, x).r2 : null,
    logLikelihood: fit.logLikelihood,
    collinearity: x.length > 1 ? collinearity(x) : null,
    white:
      x.length > 0
        ? whiteTest(broken(points.map(({ observed, fitted }) => observed - fitted)), x.map(broken))
        : null,
    points,
  };
}
