import { lamellaeOf } from '../products/glulam/scaled-zones';
import { sum } from '../statistics/moments';
import type { Candidate, Layup, Search } from './schema';

type Zones = Layup['zones'];

/** Every choice of `size` items that keeps their order. */
function* choices<T>(items: T[], size: number): Generator<T[]> {
  if (size === 0) return yield [];
  for (const [index, item] of items.entries())
    for (const rest of choices(items.slice(index + 1), size - 1)) yield [item, ...rest];
}

/** Every list of `size` counts of at least `min` with a sum of at most `total`. */
function* counts(size: number, min: number, total: number): Generator<number[]> {
  if (size === 0) return yield [];
  for (let first = min; first <= total; first++)
    for (const rest of counts(size - 1, min, total - first)) yield [first, ...rest];
}

/** The layups with just these grades, from the outer one to the core. The compression side is never the better. */
export function* layupsWith(grades: string[], { section, layups }: Search): Generator<Zones> {
  const outer = grades.slice(0, -1);
  if (outer.length === 0) return yield [{ grade: grades[0], lamellae: section.lamellae }];
  const side = (lamellae: number[]) => outer.map((grade, at) => ({ grade, lamellae: lamellae[at] }));
  for (const below of counts(outer.length, 1, section.lamellae - 1)) {
    if (below[0] < layups.minOuterLamellae) continue;
    const room = Math.min(sum(below), section.lamellae - 1 - sum(below));
    for (const above of layups.asymmetric ? counts(outer.length, 0, room) : [below]) {
      if (above[0] > below[0] || sum(above) > room) continue;
      const core = { grade: grades[outer.length], lamellae: section.lamellae - sum(below) - sum(above) };
      const zones = [...side(below), core, ...side(above).reverse()].filter(({ lamellae }) => lamellae > 0);
      if (zones[zones.length - 1].lamellae >= layups.minOuterLamellae) yield zones;
    }
  }
}

/** `grades` from the best down: a better grade always lies further out. */
export function* allLayups(grades: string[], search: Search): Generator<Zones> {
  const maxGrades = search.target.class?.endsWith('h') ? 1 : search.layups.maxGrades;
  for (let size = 1; size <= maxGrades; size++)
    for (const chosen of choices(grades, size)) yield* layupsWith(chosen, search);
}

/** Without any quality, the joints are as the regressions give them, at no cost. */
export const jointsOf = ({ joints }: Search): Search['joints'] =>
  joints.length > 0 ? joints : [{ price: 0 }];

export const offeredGrades = ({ supply }: Search): string[] =>
  supply.filter(({ share }) => share > 0).map(({ grade }) => grade);

export const shareOf = (zones: Zones, grade: string): number =>
  lamellaeOf(zones.filter((zone) => zone.grade === grade)) / lamellaeOf(zones);

export const keepsToShares = (zones: Zones, { supply }: Search): boolean =>
  supply.every(({ grade, share }) => shareOf(zones, grade) <= share + 1e-9);

export function priced(layup: Layup, search: Search): Candidate {
  const joints = jointsOf(search).find(({ tensileStrength }) => tensileStrength === layup.jointStrength);
  const boards = sum(search.supply.map(({ grade, price }) => price * shareOf(layup.zones, grade)));
  // Layups of equal cost must not differ by rounding.
  return { ...layup, cost: Number((boards + (joints?.price ?? 0)).toPrecision(12)) };
}
