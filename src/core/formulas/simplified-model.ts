// Blaß et al. 2009, 4.8: from the boards' characteristic tensile strength alone, with joints matched to it. N/mm².

/** The beam's characteristic bending strength: equation 47. */
export const simplifiedStrength = (board: number): number => 16.8 + 0.45 * board + 0.00408 * board ** 2;

/** The characteristic bending strength that the joints must have for it: equation 48. */
export const simplifiedJointStrength = (board: number): number =>
  40.1 - 1.85 * board + 0.1196 * board ** 2 - 0.001737 * board ** 3;
