import { isOuter, type FailureRule } from '../failure-rule';

/** Blaß et al. 2009, 3.3.3: the test ends at the first crack in the outer tension lamella. */
export const outerLamellaRule: FailureRule = {
  ending(cracks, mesh, loading) {
    const { cell, atJoint } = cracks[cracks.length - 1];
    if (!isOuter(cell, mesh, loading)) return null;
    return atJoint ? 'outer-joint' : 'outer-lamella';
  },
};
