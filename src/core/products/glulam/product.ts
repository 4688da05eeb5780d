import { refuse } from '../../base/errors';
import { publications } from '../../base/publications';
import { text } from '../../base/text';
import { cellCount } from '../../mechanics/grid';
import { idealisationOf } from '../../mechanics/model-version';
import { minRowsAtCentre } from '../../mechanics/outer-fibre';
import { planeTest } from '../../mechanics/plane/plane-test';
import { reducedModel } from '../../mechanics/plane/reduced-model';
import { planeStructure } from '../../mechanics/plane/structure';
import { outerLamellaRule } from '../../mechanics/rules/outer-lamella';
import { secondCrackRule } from '../../mechanics/rules/second-crack';
import type { Product } from '../kit/product';
import { checkTimber, layupOf } from './build-layup';
import { glulamFields } from './fields';
import { idleInputs, jointsInWords } from './in-use';
import { glulamLayout } from './layout';
import { atDepth, atOuterShare, depthField, outerShareField, pairedPaths } from './layup-sweeps';
import { layupValues } from './layup-values';
import { closedForm } from './prediction';
import { referenceBeam } from './reference-beam';
import { glulamDefaults, glulamSchema, type GlulamInput } from './schema';
import { screeningPays, screenOf } from './screen';
import { findGrade } from './timber/grades/built-in';
import { timberEstimates } from './timber-estimates';

const failureRules = { 'outer-lamella': outerLamellaRule, 'second-crack': secondCrackRule };

/** Glued laminated timber by the Karlsruhe model (Blaß et al. 2009; Ehlbeck and Colling 1987). */
export const glulam: Product<GlulamInput> = {
  name: text('Glulam', 'Brettschichtholz'),
  source: publications.glulam,
  knotRatioName: 'KAR',
  knotRatioWords: {
    name: text('knot area ratio', 'Astflächenanteil'),
    meaning: text(
      'The share of the cross section that the knots of a 150 mm cell cover, projected along the grain',
      'Anteil des Querschnitts, den die Äste einer Zelle von 150 mm bedecken, in Faserrichtung projiziert',
    ),
  },
  schema: glulamSchema,
  fields: glulamFields,
  aliasesOf: pairedPaths,
  derivedFields: { [depthField]: atDepth, [outerShareField]: atOuterShare },
  closedForm,
  classes: { referenceBeam, layupValues },
  timberEstimates,
  takesTestData: true,
  layout: glulamLayout,
  checkTimber,
  screeningPays,
  idleInputs,
  jointsInWords,
  minRowsOfModel1: ({ failureRule }) => (failureRule === 'second-crack' ? 4 : minRowsAtCentre),

  relativeWork: (mesh) => (cellCount(mesh) / 1440) * (0.45 + 0.55 * (mesh.rows / 20) ** 2),

  knownBeam(mesh, loading, idealisation) {
    if (mesh.strips !== 1) refuse('strips', text('must be 1 for glulam', 'muss bei Brettschichtholz 1 sein'));
    const { elasticity } = glulamDefaults;
    const test = planeTest({ mesh, loading, elasticity, rule: outerLamellaRule, idealisation });
    return {
      structure: planeStructure(mesh, loading, elasticity, idealisation),
      shearModulus: elasticity.shear,
      test,
    };
  },

  embed(cases, base) {
    const used = cases.flatMap(({ section, grades }) =>
      section.zones.flatMap(({ grade }) => (Object.hasOwn(grades, grade) ? [] : (findGrade(grade) ?? []))),
    );
    return { grades: { ...Object.fromEntries(used.map((grade) => [grade.name, grade])), ...base.grades } };
  },

  simulator(input, seed, modelVersion) {
    const { mesh, loading } = glulamLayout(input);
    const layup = layupOf(input);
    const setup = {
      mesh,
      loading,
      elasticity: input.elasticity,
      rule: failureRules[input.failureRule],
      idealisation: idealisationOf(modelVersion),
    };
    const test = planeTest(setup);
    const estimate = loading.kind === 'tension' ? undefined : reducedModel(setup, test);
    return {
      sample: (index) => layup.sample(seed, index),
      sampleWithWood(index) {
        const count = cellCount(mesh);
        const wood = { knotRatio: new Float32Array(count), board: new Int32Array(count), boards: [] };
        return { cells: layup.sample(seed, index, wood), wood };
      },
      test,
      estimate,
      screen: estimate && screenOf(layup, seed, setup, estimate),
    };
  },
};
