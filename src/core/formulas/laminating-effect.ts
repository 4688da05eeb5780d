/** Windeck 2021, equation 2.6: the beam's bending strength over the lamella's tensile strength. */
export const laminatingEffect = (beam: number, tensile: number): number => beam / tensile;

/** Equation 2.7, after Falk and Colling: what glulam is expected to gain, from characteristic values in N/mm². */
export const expectedLaminatingEffect = (tensile: number): number => 1.12 + 7.3 / tensile;

/** Equation 5.3: a thick lamella is bent as well as stretched. `lamellaShare` is its part of the beam's depth. */
export const thickLaminatingEffect = (
  beam: number,
  tensile: number,
  bending: number,
  lamellaShare: number,
): number => laminatingEffect(beam, (1 - lamellaShare) * tensile + lamellaShare * bending);
