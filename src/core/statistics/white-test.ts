import chiSquareCdf from '@stdlib/stats-base-dists-chisquare-cdf';
import { explained, standardized } from './least-squares';

export interface WhiteTest {
  /** n · R² of the squared residuals on the regressors, their squares and their products. */
  statistic: number;
  degreesOfFreedom: number;
  /** Small where the scatter changes with the regressors. */
  p: number;
}

/** White's test for heteroscedasticity (Windeck 2021, 2.7.2). Null where there are too few residuals for it. */
export function whiteTest(residuals: readonly number[], regressors: number[][]): WhiteTest | null {
  const columns = regressors.map(standardized);
  const products = columns.flatMap((a, i) => columns.slice(i).map((b) => a.map((value, k) => value * b[k])));
  const { r2, rank } = explained(
    residuals.map((residual) => residual ** 2),
    [...columns, ...products],
  );
  if (rank === 0 || residuals.length <= rank + 1) return null;
  const statistic = residuals.length * r2;
  return { statistic, degreesOfFreedom: rank, p: 1 - chiSquareCdf(statistic, rank) };
}
