import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';

/** A function's value with its first and second derivative. */
type Curve = [value: number, slope: number, curvature: number];

/** The distribution of a standardized error z. */
export interface ErrorLaw {
  cdf(z: number): number;
  quantile(share: number): number;
  logDensity(z: number): Curve;
  logSurvival(z: number): Curve;
}

const logNormalDensity = (z: number) => -0.5 * (z * z + Math.log(2 * Math.PI));

export const normalErrors: ErrorLaw = {
  cdf: (z) => normalCdf(z, 0, 1),
  quantile: (share) => normalQuantile(share, 0, 1),
  logDensity: (z) => [logNormalDensity(z), -z, -1],
  logSurvival(z) {
    // Far out the survival function underflows; there the hazard's expansion takes over.
    const value =
      z < 30 ? Math.log(normalCdf(-z, 0, 1)) : logNormalDensity(z) - Math.log(z + 1 / z - 2 / z ** 3);
    const hazard = Math.exp(logNormalDensity(z) - value);
    return [value, -hazard, -hazard * (hazard - z)];
  },
};

/** The smallest extreme value: the logarithm of a Weibull variable. */
export const extremeErrors: ErrorLaw = {
  cdf: (z) => -Math.expm1(-Math.exp(z)),
  quantile: (share) => Math.log(-Math.log1p(-share)),
  logDensity: (z) => [z - Math.exp(z), 1 - Math.exp(z), -Math.exp(z)],
  logSurvival: (z) => [-Math.exp(z), -Math.exp(z), -Math.exp(z)],
};
