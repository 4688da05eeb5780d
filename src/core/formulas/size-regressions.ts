/** The beam that the tests of Rug, Badstube and Schöne refer to: m³ and mm. */
export const referenceBeam = { volume: 0.121, depth: 288 };

export interface SizeRegression {
  equation: number;
  failure: 'joint' | 'wood';
  of: keyof typeof referenceBeam;
  form: 'power' | 'exponential';
  factor: number;
  exponent: number;
  correlation: number;
}

/** Their equations 4 to 11, for the mean strength of pine glulam by the type of failure. */
export const sizeRegressions: SizeRegression[] = (
  [
    [4, 'joint', 'volume', 'power', 0.9863, -0.0031, 0.034],
    [5, 'joint', 'depth', 'power', 0.9899, -0.0033, 0.048],
    [6, 'joint', 'volume', 'exponential', 0.9764, 0.00065, 0.04],
    [7, 'joint', 'depth', 'exponential', 0.9868, -0.0023, 0.024],
    [8, 'wood', 'volume', 'power', 0.993, -0.0796, 0.664],
    // Printed with h/299; its figure and all its sister equations refer to 288 mm.
    [9, 'wood', 'depth', 'power', 0.996, -0.1677, 0.628],
    [10, 'wood', 'volume', 'exponential', 0.9512, -0.0128, 0.593],
    [11, 'wood', 'depth', 'exponential', 1.052, -0.0796, 0.608],
  ] as const
).map(([equation, failure, of, form, factor, exponent, correlation]) => ({
  equation,
  failure,
  of,
  form,
  factor,
  exponent,
  correlation,
}));

export function regressedSizeFactor({ of, form, factor, exponent }: SizeRegression, size: number): number {
  const ratio = size / referenceBeam[of];
  return factor * (form === 'power' ? ratio ** exponent : Math.exp(exponent * ratio));
}

/** Their equation 12, from the 1987 draft of Eurocode 5. */
export const draftDepthFactor = (depth: number): number => (200 / depth) ** 0.2;
