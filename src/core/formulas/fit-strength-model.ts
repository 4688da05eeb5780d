import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { mean } from '../statistics/moments';
import { polynomial, type Coefficients } from './strength-equations';

/** Characteristic strengths in N/mm²: of the boards and the joints in tension, and of the beam in bending. */
export interface StrengthPoint {
  board: number;
  joint: number;
  q05: number;
}

export interface StrengthFit {
  /** Of Blaß et al. 2009. */
  equation: 13 | 14;
  coefficients: Coefficients;
  /** With boards of one strength, their term merges with B: the fit then holds for those boards alone. */
  oneBoardStrength: boolean;
  points: number;
  rSquared: number;
  residualDeviation: number;
}

const noTerms: Coefficients = {
  constant: 0,
  joint: 0,
  jointSquared: 0,
  boardSquared: 0,
  product: 0,
  board: 0,
};

/** Least squares. Null where the points do not fix every coefficient with a point to spare. */
export function fitStrengthModel(points: StrengthPoint[], equation: 13 | 14): StrengthFit | null {
  const oneBoardStrength = new Set(points.map(({ board }) => board)).size === 1;
  const terms: (keyof Coefficients)[] = ['constant', 'joint', 'jointSquared'];
  if (!oneBoardStrength) terms.push('product');
  if (equation === 14) terms.push('boardSquared');
  if (points.length <= terms.length) return null;

  const design = points.map(({ board, joint }) =>
    terms.map((term) => polynomial({ ...noTerms, [term]: 1 }, board, joint)),
  );
  const decomposition = new SingularValueDecomposition(design);
  if (!(decomposition.condition < 1e10)) return null;
  const strengths = points.map(({ q05 }) => q05);
  const solution = decomposition.solve(Matrix.columnVector(strengths));
  const coefficients = { ...noTerms };
  terms.forEach((term, i) => (coefficients[term] = solution.get(i, 0)));

  const squares = (predict: (point: StrengthPoint) => number) =>
    points.reduce((sum, point) => sum + (point.q05 - predict(point)) ** 2, 0);
  const residual = squares(({ board, joint }) => polynomial(coefficients, board, joint));
  const centre = mean(strengths);
  return {
    equation,
    coefficients,
    oneBoardStrength,
    points: points.length,
    rSquared: 1 - residual / squares(() => centre),
    residualDeviation: Math.sqrt(residual / (points.length - terms.length)),
  };
}
