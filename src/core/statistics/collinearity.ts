import { SingularValueDecomposition } from 'ml-matrix';
import { correlations, explained, standardized } from './least-squares';

/** Above these, collinearity is to be expected (Windeck 2021, 2.7.1). */
export const collinearityLimits = { varianceInflation: 10, conditionNumber: 15 };

export interface Collinearity {
  /** One a regressor: 1 / (1 − R²) of its regression on the others (equation 2.12). */
  varianceInflation: number[];
  /** √(largest / smallest eigenvalue) of the correlation matrix (equation 2.14). */
  conditionNumber: number;
  suspect: boolean;
}

/** `regressors` holds one column or more. */
export function collinearity(regressors: number[][]): Collinearity {
  const varianceInflation = regressors.map(
    (column, i) => 1 / (1 - explained(column, regressors.toSpliced(i, 1)).r2),
  );
  const { condition } = new SingularValueDecomposition(correlations(regressors.map(standardized)));
  const conditionNumber = Math.sqrt(condition);
  return {
    varianceInflation,
    conditionNumber,
    suspect:
      Math.max(...varianceInflation) > collinearityLimits.varianceInflation ||
      conditionNumber > collinearityLimits.conditionNumber,
  };
}
