import type { Problem } from '../../base/errors';
import type { Text } from '../../base/text';
import type { Mesh } from '../../mechanics/grid';
import type { Loading } from '../../mechanics/loading';
import { implausibleFields, type Plausible } from '../kit/plausible';
import { beyondValidation, oneAField, type Validated } from '../kit/validated';
import { segmentFields } from './fields';
import { publishedJointFactor, segmentDefaults, type SegmentInput } from './schema';
import { measuredThickness } from './timber/trapezoid';

/** Sections that miss their tests on the unsafe side do not count. */
export const validated: Validated = {
  'four-point': { lamellae: [3, 20], strips: [3, 18], slenderness: [17.7, 18.1], loadSpacing: [31, 35.5] },
};

const plausible: Record<string, Plausible | null> = {
  section: null,
  test: null,
  'joints.factor': [0.8, 1.8],
  'joints.tensileStrength': [10, 50],
  'production.logs': null,
  'production.pieceLength': [1000, 6000],
  'production.knotLimit.width': [10, 80],
  'assumptions.acrossGrain': [150, 700],
  'assumptions.shear': [400, 1100],
  'assumptions.rollingShear': [30, 200],
  'assumptions.whorlNumber': [10, 100],
};

/** Sections for which the model is too strong against the tests of Windeck 2021, Table 5.2, or has no data. */
function ofSection({ section, test }: SegmentInput): Problem[] {
  const warnings: Problem[] = [];
  if (section.lamellaThickness !== measuredThickness)
    warnings.push({
      place: 'section.lamellaThickness',
      message:
        section.lamellaThickness > measuredThickness
          ? {
              en: `the strengths of thick lamellae are scaled down from ${measuredThickness} mm by a volume effect; only two test series at 160 mm check that, and one had a lower 5 % quantile`,
              de: `die Festigkeiten dicker Lamellen sind von ${measuredThickness} mm aus mit einem Volumeneffekt abgemindert; das prüfen nur zwei Versuchsreihen mit 160 mm, und eine hatte ein kleineres 5-%-Quantil`,
            }
          : {
              en: `not validated; the regressions were measured on ${measuredThickness} mm lamellae only`,
              de: `nicht validiert; die Regressionen wurden nur an ${measuredThickness} mm hohen Lamellen ermittelt`,
            },
    });
  if (section.lamellae < 3 && test.kind !== 'tension')
    warnings.push({
      place: 'section.lamellae',
      message:
        section.lamellae === 1
          ? {
              en: 'the model was not made for a single lamella in bending, and can be on the unsafe side',
              de: 'für eine einzelne Lamelle unter Biegung ist das Modell nicht gemacht; es kann auf der unsicheren Seite liegen',
            }
          : {
              en: 'the model is on the unsafe side for two lamellae: tested beams had a much lower 5 % quantile than simulated ones',
              de: 'bei zwei Lamellen liegt das Modell auf der unsicheren Seite: geprüfte Träger hatten ein deutlich kleineres 5-%-Quantil als simulierte',
            },
    });
  return warnings;
}

/** Model 1 had no volume effect. */
export const faultOfModel1 = ({ section }: SegmentInput): Text | false =>
  section.lamellaThickness > measuredThickness && {
    en: `This run was made with model 1, which overrates lamellae thicker than ${measuredThickness} mm, at 160 mm by about a fifth. Please repeat the run.`,
    de: `Dieser Lauf stammt von Modell 1, das Lamellen über ${measuredThickness} mm überschätzt, bei 160 mm um etwa ein Fünftel. Bitte den Lauf wiederholen.`,
  };

/** Inputs that lie outside what the model was made or validated for, are implausible, or have no effect. */
export function warningsOf(input: SegmentInput, mesh: Mesh, loading: Loading): Problem[] {
  const { joints, production, assumptions } = input;
  const warnings = [...ofSection(input), ...beyondValidation(validated, mesh, loading, 'section.lamellae')];
  if (production.knotLimit && assumptions.knotSizes === 'of-whorl')
    warnings.push({
      place: 'production.knotLimit',
      message: {
        en: 'the simulated yield is too high: Windeck 2021 gives 30, 50 and 70 % at 15, 20 and 25 mm',
        de: 'die simulierte Ausbeute ist zu hoch: Windeck 2021 nennt 30, 50 und 70 % bei 15, 20 und 25 mm',
      },
    });
  const scaled = joints.tensileStrength !== undefined;
  if (joints.factor !== publishedJointFactor && (joints.method !== 'raised' || scaled))
    warnings.push({
      place: 'joints.factor',
      message: {
        en: 'has no effect: it belongs to the raised regression, without a set tensile strength',
        de: 'bleibt ohne Wirkung: er gehört zur erhöhten Regression ohne vorgegebene Zugfestigkeit',
      },
    });
  if (scaled && (joints.method === 'unbreakable' || joints.method === 'none'))
    warnings.push({
      place: 'joints.tensileStrength',
      message: {
        en: 'has no effect: no joint can break in this case',
        de: 'bleibt ohne Wirkung: in diesem Fall kann keine Keilzinkenverbindung brechen',
      },
    });
  return oneAField([...warnings, ...implausibleFields(segmentFields, input, segmentDefaults, plausible)]);
}
