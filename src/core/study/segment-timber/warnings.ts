import type { Problem } from '../../errors';
import { localized } from '../../text';
import { measuredThickness } from '../../timber/segment/trapezoid';
import { publishedJointFactor, type SegmentInput } from './schema';

/** Inputs that lie outside what the model was made for, or that have no effect. */
export function warningsOf({ section, test, joints, production, assumptions }: SegmentInput): Problem[] {
  const warnings: Problem[] = [];
  if (section.lamellaThickness !== measuredThickness)
    warnings.push({
      place: 'section.lamellaThickness',
      message: localized({
        en: (n) =>
          `the regressions were measured on ${measuredThickness} mm lamellae only, not at ${n(section.lamellaThickness)} mm; at 160 mm, tested beams were weaker than simulated ones`,
        de: (n) =>
          `die Regressionen wurden nur an ${measuredThickness} mm hohen Lamellen ermittelt, nicht bei ${n(section.lamellaThickness)} mm; bei 160 mm waren geprüfte Träger schwächer als simulierte`,
      }),
    });
  if (section.lamellae === 1 && test.kind !== 'tension')
    warnings.push({
      place: 'section.lamellae',
      message: {
        en: 'the model was not made for a single lamella in bending',
        de: 'für eine einzelne Lamelle unter Biegung ist das Modell nicht gemacht',
      },
    });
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
        de: 'bleibt ohne Wirkung: in diesem Fall kann keine Keilzinkung brechen',
      },
    });
  return warnings;
}
