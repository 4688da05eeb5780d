import { jointBendingRatio } from './joint-strength';

/** A + B j + C j² + D t² + E j t + F t, of the joints' strength j and the boards' tensile strength t. */
export interface Coefficients {
  constant: number;
  joint: number;
  jointSquared: number;
  boardSquared: number;
  product: number;
  board: number;
}

export interface StrengthEquation extends Coefficients {
  /** A `jointShare` comes in percent, as printed. */
  gives: 'q05' | 'mean' | 'jointShare';
  /** Which of the joints' characteristic strengths it takes. */
  takes: 'tensile' | 'bending';
}

const equation =
  (gives: StrengthEquation['gives'], takes: StrengthEquation['takes']) =>
  (constant: number, joint: number, jointSquared: number, boardSquared: number, product: number) => ({
    ...{ gives, takes, constant, joint, jointSquared, boardSquared, product },
    board: 0,
  });
const byTension = equation('q05', 'tensile');
const byBending = equation('q05', 'bending');
const mean = equation('mean', 'bending');
const share = (constant: number, joint: number, board: number) => ({
  ...equation('jointShare', 'bending')(constant, joint, 0, 0, 0),
  board,
});

/** Blaß et al. 2009, 4.2, by equation number. For a homogeneous beam, 600 mm deep, tested by EN 408. */
export const strengthEquations = {
  20: byTension(-13.25, 2.027, -0.0294, 0, 0.01279),
  21: byBending(-13.25, 1.448, -0.015, 0, 0.009137),
  22: mean(7.08, 0.94, -0.00994, 0, 0.0119),
  23: share(109, -2.39, 1.58),
  24: byTension(-0.9721, 1.287, -0.02117, 0, 0.01792),
  25: byBending(-0.9721, 0.919, -0.0108, 0, 0.0128),
  26: byTension(3.454, 0.9975, -0.02113, -0.01632, 0.03582),
  27: byBending(3.454, 0.7125, -0.01078, -0.01632, 0.02558),
  28: mean(11.8, 0.686, -0.00955, -0.0108, 0.0234),
  29: share(93.5, -2.35, 2.29),
  30: byTension(-20.86, 2.425, -0.03529, 0, 0.01461),
  31: byBending(-20.86, 1.732, -0.018, 0, 0.01044),
  // The report prints 0.001111; only 0.01111 agrees with equation 33.
  32: byTension(-15.46, 2.184, -0.03053, 0, 0.01111),
  33: byBending(-15.46, 1.56, -0.01557, 0, 0.007934),
  34: byTension(-9.135, 1.788, -0.03053, -0.006424, 0.02377),
  35: byBending(-9.135, 1.277, -0.01557, -0.006424, 0.01698),
  36: byTension(-17.39, 2.29, -0.03223, 0, 0.01144),
  37: byBending(-17.39, 1.636, -0.01644, 0, 0.008169),
  38: mean(6.49, 1.04, -0.0101, 0, 0.00915),
  39: share(131, -2.4, 0.873),
  40: byTension(-16.05, 2.206, -0.03223, -0.001593, 0.01438),
  41: byBending(-16.05, 1.576, -0.01644, -0.001593, 0.01027),
  42: byTension(-22.3, 2.546, -0.03348, 0, 0.009257),
  43: byBending(-22.3, 1.819, -0.01708, 0, 0.006612),
  44: byTension(-12.44, 1.982, -0.03269, 0, 0.01744),
  45: byBending(-12.44, 1.416, -0.01668, 0, 0.01246),
} satisfies Record<number, StrengthEquation>;
export type EquationNumber = keyof typeof strengthEquations;
export const equationNumbers = Object.keys(strengthEquations).map(Number) as EquationNumber[];

export const polynomial = (c: Coefficients, board: number, joint: number): number =>
  c.constant +
  joint * (c.joint + c.jointSquared * joint + c.product * board) +
  board * (c.board + c.boardSquared * board);

/**
 * Any of equations 20 to 45, from the characteristic *tensile* strengths of boards and joints. Strengths in N/mm²;
 * a share from 0 to 1.
 */
export function strengthEquation(number: EquationNumber, board: number, jointTensile: number): number {
  const found = strengthEquations[number];
  const value = polynomial(found, board, jointTensile * (found.takes === 'bending' ? jointBendingRatio : 1));
  return found.gives === 'jointShare' ? Math.min(Math.max(value / 100, 0), 1) : value;
}
