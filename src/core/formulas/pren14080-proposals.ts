// The two proposals for prEN 14080 in Blaß et al. 2009. They are history, not the standard as adopted. N/mm², kg/m³.

/** Annex 6, equations 3 and 4 and Table 8, from the boards' characteristic tensile strength. */
export const proposedJointTensile = (board: number): number => 16 + 0.53 * board;
export const proposedJointBending = (board: number): number => 22.5 + 0.75 * board;
export const proposedStrength = (board: number): number => 17 + 0.45 * board + 0.004 * board ** 2;
export const proposedModulus = (beam: number): number => 330 + 450 * beam;
export const proposedAxialStrength = (beam: number): number => 0.85 * beam;

/** Annex 6, Tables 3 to 5: strength, modulus, density, joints in tension and bending, and the classes it makes. */
export const proposedLamellae = [
  [11, 9000, 320, 22, 31, '', ''],
  [14, 11_000, 350, 24, 33, 'GL24h', ''],
  [18, 12_000, 380, 25, 35, 'GL26h', 'GL24c (T11)'],
  [21, 13_000, 400, 27, 38, 'GL28h', 'GL26c (T14)'],
  [24, 14_000, 420, 29, 41, 'GL30h', 'GL28c (T18)'],
  [27, 14_800, 430, 31, 43, 'GL32h', 'GL30c (T18)'],
  [30, 15_600, 440, 32, 45, 'GL34h', 'GL32c (T21)'],
  [33, 16_400, 450, 34, 47, 'GL36h', 'GL34c (T24)'],
  [36, 17_200, 460, 35, 49, '', 'GL36c (T27)'],
];

/** Annex 7, Table 3: strength, modulus and density. */
export const alternativeLamellae = [
  [11, 9000, 320],
  [15, 11_000, 350],
  [18, 11_500, 360],
  [21, 12_000, 370],
  [24, 13_000, 390],
  [27, 14_000, 410],
  [30, 15_000, 430],
  [33, 16_000, 450],
];
