import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { mean, standardDeviation } from './moments';

/** A column with mean 0 and deviation 1; all zeros where it is constant. */
export function standardized(column: readonly number[]): number[] {
  const [centre, sd] = [mean(column), standardDeviation(column)];
  return column.map((value) => (sd > 1e-12 * Math.abs(centre) ? (value - centre) / sd : 0));
}

export const dot = (a: readonly number[], b: readonly number[]): number =>
  a.reduce((sum, value, i) => sum + value * b[i], 0);

/** The correlation matrix of standardized columns. */
export const correlations = (columns: number[][]): Matrix =>
  new Matrix(columns.map((a) => columns.map((b) => dot(a, b) / (a.length - 1))));

/**
 * The share of a response's variance that a linear regression on these columns explains, and how many of the
 * columns are independent of each other. Columns that repeat others do no harm.
 */
export function explained(response: readonly number[], columns: number[][]): { r2: number; rank: number } {
  if (columns.length === 0) return { r2: 0, rank: 0 };
  const [y, x] = [standardized(response), columns.map(standardized)];
  const withResponse = x.map((column) => dot(column, y) / (y.length - 1));
  const { diagonal, leftSingularVectors } = new SingularValueDecomposition(correlations(x));
  const shares = diagonal.flatMap((eigenvalue, i) =>
    eigenvalue > 1e-11 ? [dot(leftSingularVectors.getColumn(i), withResponse) ** 2 / eigenvalue] : [],
  );
  return {
    r2: Math.min(
      shares.reduce((sum, share) => sum + share, 0),
      1,
    ),
    rank: shares.length,
  };
}
