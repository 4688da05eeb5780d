// Rug, Badstube and Schöne, after Colling 1986: weakest-link theory for a beam in four-point bending.

/** λ of equation 2: how fully the moment loads the length. `loadShare` is the load spacing over the span. */
export const lengthFullness = (loadShare: number, exponent: number): number =>
  ((1 + exponent * loadShare) / (exponent + 1)) ** (1 / exponent);

/** Equation 3: the strength of a beam over that of a reference beam. */
export const weibullSizeFactor = (
  volumeRatio: number,
  fullness: number,
  referenceFullness: number,
  exponent: number,
): number => (referenceFullness / fullness) * volumeRatio ** (-1 / exponent);
