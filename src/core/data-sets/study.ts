import { refuse } from '../base/errors';
import { isWithin, valueAt, withField } from '../base/paths';
import { productNameSchema, productOf } from '../products';
import type { KnownLamella } from '../products/glulam/timber/layup-schema';
import { pathsOf } from '../study/changes';
import { planStudy, type Study } from '../study/study';
import type { JointTests } from './joints';

/** A homogeneous beam in the test of EN 408. By default, the reference beam of Blaß et al. 2009. */
export function plainBeam(
  name: string,
  grade: string,
  { lamellae = 20, lamellaThickness = 30, width = 100 } = {},
) {
  return { format: 1, name, beams: 2000, section: { width, lamellaThickness, zones: [{ grade, lamellae }] } };
}

/**
 * A glulam study with some fields replaced, checked and standing alone. Whatever would override these fields
 * again goes: a sweep over them, and a variant's or a zone's own value.
 */
export function studyWith(base: unknown, fields: Record<string, unknown>): Study {
  const withFields = (study: unknown) =>
    Object.entries(fields).reduce((changed, [path, value]) => withField(changed, path, value), study);
  const product = productNameSchema.safeParse(valueAt(base, 'product')).data;
  if (product && !productOf(product).takesTestData)
    refuse('product', {
      en: 'test data can go into studies of glulam only',
      de: 'Versuchsdaten passen nur in Studien zu Brettschichtholz',
    });
  const { study } = planStudy(withFields(base));
  const setsJoints = 'joints.tensileStrength' in fields;
  const overrides = (path: string) =>
    (setsJoints && path.endsWith('.jointStrength')) ||
    pathsOf(study.product, study, path).some((each) =>
      Object.keys(fields).some((field) => isWithin(each, field) || isWithin(field, each)),
    );
  const others = <Value>(set: Record<string, Value> = {}) =>
    Object.fromEntries(Object.entries(set).filter(([path]) => !overrides(path)));
  const zones = setsJoints && 'zones' in study.section ? study.section.zones : [];
  return planStudy({
    ...(zones.reduce<unknown>(
      (changed, _, i) => withField(changed, `section.zones.${i}.jointStrength`, null),
      study,
    ) as Study),
    sweep: study.sweep && others(study.sweep),
    variants: study.variants?.map(({ label, set }) => ({ label, set: others(set) })),
    targetClass: setsJoints ? undefined : study.targetClass,
  }).study;
}

/** The fields that give a study's joints this characteristic tensile strength, and what else their tests showed. */
export const jointFields = (tensileStrength: number, { cov, basis }: Partial<JointTests> = {}) => ({
  'joints.tensileStrength': tensileStrength,
  'joints.factor': null,
  'joints.cov': cov ?? null,
  'joints.basis': basis ?? null,
});

/** The lamellae that are known in one case of a study. */
export function knownLamellaeIn(study: unknown, caseIndex: number): KnownLamella[] {
  const { input } = planStudy(study).cases[caseIndex];
  return 'knownLamellae' in input ? input.knownLamellae : [];
}
