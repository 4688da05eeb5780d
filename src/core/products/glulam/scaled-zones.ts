import type { Zone } from './timber/layup-schema';

export const lamellaeOf = (zones: Zone[]): number => zones.reduce((sum, zone) => sum + zone.lamellae, 0);

/** The same zones by shares in so many lamellae. A zone may be left with none. */
export function scaledZones(zones: Zone[], rows: number): Zone[] {
  const total = lamellaeOf(zones);
  // Counted from the nearer face, so that a symmetric layup stays so. Half a lamella goes to the core.
  const fromFace = (count: number) => count && Math.max(Math.ceil((count * rows) / total - 0.5), 1);
  const edge = (count: number) => (2 * count <= total ? fromFace(count) : rows - fromFace(total - count));
  return zones.map((zone, index) => {
    const below = lamellaeOf(zones.slice(0, index));
    return { ...zone, lamellae: edge(below + zone.lamellae) - edge(below) };
  });
}
