/** One dimension's part of the volume effect: Windeck 2021, equation 2.11. */
export const sizeFactor = (reference: number, size: number, exponent: number): number =>
  (reference / size) ** exponent;
