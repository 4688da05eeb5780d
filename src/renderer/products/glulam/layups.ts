import type { Group } from '@core/base/paths';
import { standardZones } from '@core/products/glulam/presets';
import { scaledZones } from '@core/products/glulam/scaled-zones';
import type { Grade } from '@core/products/glulam/timber/grades/schema';
import type { Zone } from '@core/products/glulam/timber/layup-schema';
import { standardLayups, type StandardLayup } from '@core/standards/en14080-layups';
import { fingerprint } from '../../form/fingerprint';
import type { Form } from '../../form/form';
import type { Draft } from '../kit/study-form';

/** New zones, and for each the index of the zone it was before. */
export interface Rezoning {
  zones: Zone[];
  origins: (number | null)[];
}

export const zonesOf = (form: Form) => (form.get('section.zones') ?? []) as Zone[];

/** The layup of the standard that has these zones at their depth. */
export const standardLayupOf = (zones: Zone[]): StandardLayup | undefined =>
  standardLayups.find((layup) => fingerprint(standardZones(layup, lamellaeIn(zones))) === fingerprint(zones));

/** The same layup in so many lamellae: by the standard's least shares if it is one of its own, else by its shares. */
export function resized(zones: Zone[], lamellae: number): Zone[] {
  const standard = standardLayupOf(zones);
  if (standard) return standardZones(standard, lamellae);
  return scaledZones(
    zones.map((zone) => ({ ...zone, lamellae: zone.lamellae > 0 ? zone.lamellae : 1 })),
    lamellae,
  );
}

export const lamellaeIn = (zones: Zone[]): number =>
  zones.reduce((sum, zone) => sum + (Number(zone.lamellae) || 0), 0);

/** The zone with the most lamellae. */
const coreOf = (zones: Zone[]): number =>
  zones.reduce((most, zone, at) => (zone.lamellae > zones[most].lamellae ? at : most), 0);

/** A first suggestion for a core: of the same collection, with about two thirds of the tensile strength. */
function weakerGrade(name: string, grades: Grade[]): string {
  const outer = grades.find((grade) => grade.name === name);
  const wanted = (2 / 3) * (outer?.reference.tensileStrength ?? NaN);
  const miss = (grade: Grade) => Math.abs((grade.reference.tensileStrength ?? NaN) - wanted);
  const kin = grades.filter((grade) => grade.collection === outer?.collection && miss(grade) >= 0);
  return kin.sort((a, b) => miss(a) - miss(b)).at(0)?.name ?? name;
}

export const presetNames = ['homogeneous', 'combined', 'asymmetric'] as const;
export type Preset = (typeof presetNames)[number];

export const isSymmetric = (zones: Zone[]): boolean => fingerprint(zones) === fingerprint(zones.toReversed());

export const presetOf = (zones: Zone[]): Preset =>
  zones.length <= 1 ? 'homogeneous' : isSymmetric(zones) ? 'combined' : 'asymmetric';

/** Changes to zones of a symmetric layup, each with the same change to the zone opposite, unless that has its own. */
export function mirrored(fields: Record<string, unknown>, zones: Zone[]): Record<string, unknown> {
  if (!isSymmetric(zones)) return fields;
  const opposite = (path: string) =>
    path.replace(/(?<=^section\.zones\.)\d+/, (zone) => String(zones.length - 1 - Number(zone)));
  return {
    ...Object.fromEntries(Object.entries(fields).map(([path, value]) => [opposite(path), value])),
    ...fields,
  };
}

/** A usual layup of the same depth and with the same tension face. An outer zone is a sixth of the depth. */
export function preset(name: Preset, before: Zone[], grades: Grade[]): Rezoning {
  const core = coreOf(before);
  if (name === 'homogeneous')
    return { zones: [{ ...before[0], lamellae: lamellaeIn(before) }], origins: [core] };
  const total = Math.max(lamellaeIn(before), 3);
  const outer = { ...before[0], lamellae: Math.max(Math.ceil(total / 6), total > 4 ? 2 : 1) };
  const inner = core > 0 ? before[core] : { grade: weakerGrade(outer.grade, grades) };
  const outerOrigin = core > 0 ? 0 : null;
  return name === 'combined'
    ? {
        zones: [outer, { ...inner, lamellae: total - 2 * outer.lamellae }, outer],
        origins: [outerOrigin, core, null],
      }
    : { zones: [outer, { ...inner, lamellae: total - outer.lamellae }], origins: [outerOrigin, core] };
}

/** The zones in another order; `null` is a new zone of its neighbour's grade. */
export const reordered = (zones: Zone[], origins: Rezoning['origins']): Rezoning => ({
  zones: origins.map((origin, at) =>
    origin === null ? { grade: zones[origins[at - 1] ?? 0].grade, lamellae: 2 } : zones[origin],
  ),
  origins,
});

/**
 * Makes sweeps and variants follow their zones to new places. `origins` has each new zone's former index. What
 * belonged to a zone that is gone goes too.
 */
export function withZonesMoved(draft: Draft, origins: (number | null)[]): Draft {
  const moved = <T>(fields: Record<string, T>): Record<string, T> =>
    Object.fromEntries(
      Object.entries(fields).flatMap(([path, value]) => {
        const [, zone, rest] = /^section\.zones\.(\d+)(.*)$/.exec(path) ?? [];
        if (zone === undefined) return [[path, value]];
        const index = origins.indexOf(Number(zone));
        return index < 0 ? [] : [[`section.zones.${index}${rest}`, value]];
      }),
    );
  const ownsLayup = (fields: Group) => 'section' in fields || 'section.zones' in fields;
  const { sweep, variants } = draft;
  const sweepsOtherLayups = variants?.every(({ set }) => ownsLayup(set)) || ownsLayup(sweep ?? {});
  return {
    ...draft,
    ...(sweep && !sweepsOtherLayups && { sweep: moved(sweep) }),
    ...(variants && {
      variants: variants.map((each) => (ownsLayup(each.set) ? each : { ...each, set: moved(each.set) })),
    }),
  };
}
