import type { Problem } from '../../errors';
import { localized } from '../../text';
import { measuredThickness } from '../../timber/segment/trapezoid';
import { publishedJointFactor, type SegmentInput } from './schema';

/** Inputs that lie outside what the model was made for, or that have no effect. */
export function warningsOf({ section, test, joints }: SegmentInput): Problem[] {
  const warnings: Problem[] = [];
  if (section.lamellaThickness !== measuredThickness)
    warnings.push({
      place: 'section.lamellaThickness',
      message: localized({
        en: (n) =>
          `the regressions were measured on ${measuredThickness} mm lamellae only, not at ${n(section.lamellaThickness)} mm`,
        de: (n) =>
          `die Regressionen wurden nur an ${measuredThickness} mm hohen Lamellen ermittelt, nicht bei ${n(section.lamellaThickness)} mm`,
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
