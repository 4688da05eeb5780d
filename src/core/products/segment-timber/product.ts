import { refuse } from '../../base/errors';
import { publications } from '../../base/publications';
import { text } from '../../base/text';
import { cellCount } from '../../mechanics/grid';
import { idealisationOf } from '../../mechanics/model-version';
import { solidTest } from '../../mechanics/solid/solid-test';
import type { Product } from '../kit/product';
import { segmentFields } from './fields';
import { idleInputs, jointsInWords } from './in-use';
import { segmentLayout } from './layout';
import { knownBeam, segmentSetup } from './model';
import { predict } from './prediction';
import { segmentSchema, type SegmentInput } from './schema';
import { sizeEffects } from './size-effect';
import { segmentBeams } from './timber/beam';
import { knotLimitYield } from './timber/knot-yield';
import { trapezoidPattern } from './timber/pattern';
import { timberEstimates } from './timber-estimates';
import { faultOfModel1 } from './warnings';

/** No maker sorts for a grade that fewer trapezoids meet, and drawing it would take very long. */
const minYield = 0.02;

function checkTimber(input: SegmentInput): void {
  const { knotLimit } = input.production;
  if (!knotLimit) return;
  const passed = knotLimitYield(input, knotLimit.width);
  if (passed < minYield)
    refuse('production.knotLimit.width', {
      en: 'hardly any trapezoid meets this limit; raise it',
      de: 'kaum eine Trapezlamelle hält diese Grenze ein; bitte erhöhen',
    });
  if (1 - passed < minYield && input.section.lamellae > 2 * knotLimit.lamellae)
    refuse('production.knotLimit.width', {
      en: 'nearly every trapezoid meets this limit, which leaves no rejects for the core; lower or remove it',
      de: 'fast jede Trapezlamelle hält diese Grenze ein, für die Innenzone bleibt nichts; bitte senken oder entfernen',
    });
}

/** Laminated segment timber (Windeck 2021). */
export const segmentTimber: Product<SegmentInput> = {
  name: text('Laminated segment timber', 'Segmentschichtholz'),
  source: publications.segmentTimber,
  knotRatioName: 'EEL',
  knotRatioWords: {
    name: text('knot ratio of the elementary lamella', 'Ästigkeit der Elementarlamelle'),
    meaning: text(
      'The widths of the largest knots on both narrow faces of a 150 mm cell, over twice the width of the elementary lamella (Windeck 2021)',
      'Breiten der größten Äste auf beiden Schmalseiten einer Zelle von 150 mm, geteilt durch die doppelte Breite der Elementarlamelle (Windeck 2021)',
    ),
  },
  schema: segmentSchema,
  fields: segmentFields,
  closedForm: { predict },
  sizeEffects,
  timberEstimates,
  knownBeam,
  idleInputs,
  jointsInWords,
  trapezoids: trapezoidPattern,
  relativeWork: (mesh) => 0.45 * (cellCount(mesh) / 288) ** 1.37,
  embed: () => ({}),
  layout: segmentLayout,
  checkTimber,
  minRowsOfModel1: () => 3,
  faultOfModel1,
  simulator(input, seed, modelVersion) {
    checkTimber(input);
    const { mesh, loading } = segmentLayout(input);
    const sample = segmentBeams(input, mesh, seed, modelVersion !== 1);
    return {
      sample: (index) => sample(index),
      sampleWithWood(index) {
        const count = cellCount(mesh);
        const wood = { knotRatio: new Float32Array(count), board: new Int32Array(count), boards: [] };
        return { cells: sample(index, wood), wood };
      },
      test: solidTest({ ...segmentSetup(input, mesh, loading), idealisation: idealisationOf(modelVersion) }),
    };
  },
};
