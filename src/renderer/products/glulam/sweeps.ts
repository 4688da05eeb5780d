// The sweeps that the set-up offers over a layup.
import { depthField, outerShareField, pairsField } from '@core/products/glulam/layup-sweeps';
import { countScale, tidy, type Scale } from '../../form/scale';
import type { Draft, StudyForm } from '../kit/study-form';
import type { ProductView } from '../kit/view';
import { isSymmetric, lamellaeIn, zonesOf } from './layups';

/** The same field in both zones of its pair. The middle zone has no partner. */
function paired(path: string, zones: number): string {
  const [, zone, rest] = /^section\.zones\.(\d+)(\..+)$/.exec(path) ?? [];
  const opposite = zones - 1 - Number(zone);
  if (zone === undefined || opposite === Number(zone)) return path;
  return `${pairsField}.${Math.min(Number(zone), opposite)}${rest}`;
}

function withSweptPaths(draft: Draft, rename: (path: string) => string): Draft {
  const sweep = Object.entries(draft.sweep ?? {}).map(([path, values]) => [rename(path), values]);
  return draft.sweep ? { ...draft, sweep: Object.fromEntries(sweep) } : draft;
}

/** Each sweep over one zone of a pair changes both. */
export const onBothSides = (draft: Draft, zones: number): Draft =>
  withSweptPaths(draft, (path) => paired(path, zones));

export const onTensionSide = (draft: Draft): Draft =>
  withSweptPaths(draft, (path) => path.replace(`${pairsField}.`, 'section.zones.'));

/** Whether what is done to a zone is done to the one opposite. A sweep over one side alone rules that out. */
export function keepsSymmetry(form: StudyForm): boolean {
  const zones = zonesOf(form);
  const isOneSided = (path: string) => paired(path, zones.length) !== path;
  return form.mirrors && !(isSymmetric(zones) && Object.keys(form.sweep).some(isOneSided));
}

/** Before a single zone is divided: a sweep over its lamellae was one over the depth, and stays so. */
export function withDepthKept(draft: Draft, thickness: number): Draft {
  const counted = 'section.zones.0.lamellae';
  const counts = draft.sweep?.[counted];
  if (!counts) return draft;
  const depths = counts.map((count) => tidy(Number(count) * thickness));
  return withSweptPaths({ ...draft, sweep: { ...draft.sweep, [counted]: depths } }, (path) =>
    path === counted ? depthField : path,
  );
}

export const sweepable: Required<ProductView>['sweepable'] = (paths, form) => {
  const zones = zonesOf(form);
  if (zones.length === 1)
    return paths.filter((path) => path !== outerShareField && path !== 'section.zones.0.lamellae');
  const mirrors = isSymmetric(zones) && keepsSymmetry(form);
  return mirrors ? [...new Set(paths.map((path) => paired(path, zones.length)))] : paths;
};

export const usualSweeps: ProductView['usualSweeps'] = (form) => {
  const { length } = zonesOf(form);
  const [grade] = sweepable(['section.zones.0.grade'], form);
  if (length === 1) return { grade, ...(!form.isSwept('section.zones.0.lamellae') && { depth: depthField }) };
  const [innerGrade] = sweepable([`section.zones.${length >> 1}.grade`], form);
  return { outerGrade: grade, outerShare: outerShareField, innerGrade, depth: depthField };
};

export function sizeScale(path: string, thickness: number, form: StudyForm): Scale | undefined {
  const zones = zonesOf(form);
  const rows = lamellaeIn(zones);
  const whole = (count: number) => Math.max(Math.round(count), 1);
  if (path === depthField) {
    const snap = (depth: number) => (depth > 0 ? tidy(whole(depth / thickness) * thickness) : depth);
    return { unit: 'mm', show: snap, store: snap };
  }
  if (path === outerShareField && rows > 0) {
    const snap = (share: number) => (share > 0 ? whole(share * rows) / rows : share);
    return {
      unit: '%',
      show: (share) => Number((100 * snap(share)).toFixed(1)),
      store: (percent) => Number(snap(percent / 100).toFixed(4)),
    };
  }
  return zones.length === 1 ? countScale(thickness) : undefined;
}
