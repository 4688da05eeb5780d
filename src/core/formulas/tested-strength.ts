// Ehlbeck and Colling 1987, 4.2. N and mm.

/** Equation 8: the edge stress M / W at the total load of a four-point test. */
export const edgeStress = (load: number, shearSpan: number, width: number, depth: number): number =>
  (3 * load * shearSpan) / (width * depth ** 2);

/** Equation 9: the stress in the middle of the outer lamella, over that at the edge. */
export const lamellaCentreFactor = (depth: number, thickness: number): number => (depth - thickness) / depth;
