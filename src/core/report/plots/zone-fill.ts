/** The series colours that cannot be taken for wood. */
const tints = [1, 3, 4, 5, 6, 8];

/** Plain wood for the first grade of a layup, and wood tinted in a colour of its own for each other grade. */
export function zoneFill(zones: readonly { grade: string }[], grade: string): string {
  const rank = [...new Set(zones.map((zone) => zone.grade))].indexOf(grade);
  if (rank <= 0) return 'var(--wood)';
  if (rank === 1) return 'color-mix(in srgb, var(--wood) 40%, var(--surface))';
  return `color-mix(in srgb, var(--series-${tints[(rank - 2) % tints.length]}) 45%, var(--surface))`;
}

/** Each zone with the row that it starts at. */
export function stacked<Zone extends { lamellae: number }>(
  zones: readonly Zone[],
): (Zone & { row: number })[] {
  let next = 0;
  return zones.map((zone) => ({ ...zone, row: (next += zone.lamellae) - zone.lamellae }));
}
