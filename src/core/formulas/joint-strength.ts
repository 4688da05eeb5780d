/** A finger joint's characteristic bending strength over its tensile strength: Blaß et al. 2009, equation 15. */
export const jointBendingRatio = 1.4;
