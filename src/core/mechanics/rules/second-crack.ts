import { isOuter, type FailureRule } from '../failure-rule';

/** Ehlbeck and Colling 1987, 4.1: the test ends when a joint of the outer lamella cracks, or at any second crack. */
export const secondCrackRule: FailureRule = {
  ending(cracks, mesh, loading) {
    const { cell, atJoint } = cracks[cracks.length - 1];
    if (atJoint && isOuter(cell, mesh, loading)) return 'outer-joint';
    return cracks.length >= 2 ? 'crack-count' : null;
  },
  // Equation 9: the cell breaks when its edge, not its centre, reaches the strength.
  strengthFactor: ({ rows }, { kind }) => (kind === 'tension' ? 1 : (rows - 1) / rows),
};
