import type { Text } from '../base/text';
import { jointStrengthField, type Case } from '../study/cases';
import { caseLabel, fieldNameAmong, fieldUnit } from '../study/describe';
import { sizeCountedBy } from '../study/describe/case-label';

type Swept = Pick<Case, 'variant' | 'swept' | 'layout'>;

/** The cases that differ in one swept field only. */
export interface SweepCurve {
  /** What they have in common; empty where the study has one curve. */
  label: Text;
  /** By rising `x`. */
  points: { caseIndex: number; x: number }[];
}

/** The swept fields that can be an axis, the likeliest first. */
export function sweepAxes(cases: Swept[]): string[] {
  const valuesOf = (field: string) => [...new Set(cases.map(({ swept }) => swept[field]))];
  const rank = (field: string) => (field === jointStrengthField ? cases.length + 1 : valuesOf(field).length);
  return Object.keys(cases[0].swept)
    .filter(
      (field) => valuesOf(field).length > 1 && valuesOf(field).every((value) => typeof value === 'number'),
    )
    .sort((a, b) => rank(b) - rank(a));
}

/** A number of lamellae or strips is plotted as the depth or width it gives. */
export function sweepAxisTitle(field: string, zones?: number): Text {
  const size = sizeCountedBy(field);
  const [{ en, de }, unit] = size
    ? [size.spec.name, size.spec.unit]
    : [fieldNameAmong(field, zones), fieldUnit(field)];
  return unit ? { en: `${en} in ${unit}`, de: `${de} in ${unit}` } : { en, de };
}

export function curveLabel({ variant, swept, layout }: Swept, field: string): Text {
  const { [field]: _, ...others } = swept;
  // Along an axis of depth, the depth names no curve.
  return caseLabel({ variant, swept: others, layout, sized: !sizeCountedBy(field) });
}

export function sweepCurves(cases: Swept[], field: string): SweepCurve[] {
  const curves = new Map<string, SweepCurve>();
  cases.forEach((each, caseIndex) => {
    const key = JSON.stringify([each.variant, { ...each.swept, [field]: null }]);
    const curve = curves.get(key) ?? { label: curveLabel(each, field), points: [] };
    curve.points.push({
      caseIndex,
      x: sizeCountedBy(field)?.of(each.layout) ?? Number(each.swept[field]),
    });
    curves.set(key, curve);
  });
  return [...curves.values()].map(({ label, points }) => ({
    label,
    points: points.sort((a, b) => a.x - b.x),
  }));
}
