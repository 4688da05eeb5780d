import { refuse } from '../base/errors';
import { jointBendingRatio } from '../formulas/joint-strength';
import { maxJointCov } from '../products/glulam/timber/layup-schema';
import type { DataSet } from './data-set';
import { rowsOf, sampleOf } from './groups';
import { seriesFor, seriesOf } from './series';
import { basisOf, testedStrength } from './tested-strength';

/**
 * The characteristic tensile strength of joints (EN 14358, lognormal), as `joints.tensileStrength` of a study takes
 * it: from tension tests, or else from bending tests. Enough broken joints give their scatter too.
 */
export function jointStrengthOf(dataSet: DataSet, group?: string) {
  const series = seriesFor(seriesOf(dataSet), 'tensileStrength', 'bendingStrength');
  if (!series)
    refuse('', {
      en: `"${dataSet.name}" has no column that is mapped as tensile or bending strength`,
      de: `„${dataSet.name}“ hat keine Spalte, die als Zug- oder Biegefestigkeit zugeordnet ist`,
    });
  const tests = testedStrength(sampleOf(series, rowsOf(dataSet, group)));
  if (!tests)
    refuse('', {
      en: 'A characteristic value needs at least three broken joints, all with a positive strength',
      de: 'Ein charakteristischer Wert braucht mindestens drei gebrochene Keilzinkenverbindungen, alle mit positiver Festigkeit',
    });
  const fromBending = series.quantity === 'bendingStrength';
  const basis = fromBending
    ? basisOf(tests, 'bending', (strength) => strength / jointBendingRatio)
    : basisOf(tests, 'tension');
  const { n, censored, characteristic } = tests;
  const cov = tests.cov && Number(Math.min(tests.cov, maxJointCov).toFixed(3));
  return { n, censored, fromBending, characteristic, tensileStrength: basis.strength, cov, basis };
}
export type JointTests = ReturnType<typeof jointStrengthOf>;
