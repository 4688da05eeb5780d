import { modelBoundary, strengthModels, type StrengthModelName } from './strength-models';
import { strengthEquations, type Coefficients } from './strength-equations';

// The strength models solved for boards or joints (Blaß et al. 2009, 4.6 and 4.9). The joints' strength is their
// characteristic bending strength. NaN: no strength of that part reaches the target.

/** The root of a x² + b x + c on the rising branch. */
function risingRoot(a: number, b: number, c: number): number {
  const root = (-2 * c) / (b + Math.sqrt(b * b - 4 * a * c));
  return Number.isFinite(root) ? root : NaN;
}

const coefficientsOf = (model: StrengthModelName): Coefficients =>
  strengthEquations[strengthModels[model].bending];

export function requiredJointStrength(model: StrengthModelName, target: number, board: number): number {
  const c = coefficientsOf(model);
  return risingRoot(
    c.jointSquared,
    c.joint + c.product * board,
    c.constant + c.boardSquared * board ** 2 - target,
  );
}

export function requiredBoardStrength(model: StrengthModelName, target: number, joint: number): number {
  const c = coefficientsOf(model);
  return risingRoot(
    c.boardSquared,
    c.product * joint,
    c.constant + c.joint * joint + c.jointSquared * joint ** 2 - target,
  );
}

/** The model of 4.3 for boards that are yet to be found: the visual one as long as its answer stays in its range. */
export const modelForTarget = (target: number, joint: number): StrengthModelName =>
  requiredBoardStrength('visual-2', target, joint) < modelBoundary ? 'visual-2' : 'machine-1';
