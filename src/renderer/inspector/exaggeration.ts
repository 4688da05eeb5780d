import type { Frame } from '@core/mechanics/outcome';

/** What the displacements can be multiplied by. 0 draws the beam straight. */
export const exaggerations = [0, 1, 2, 3, 5, 10, 20];

/** The farthest that any node moves in a test, along or across the beam, mm. */
export function largestDisplacement(frames: Frame[]): number {
  let largest = 0;
  for (const { event, displacement } of frames)
    if (event === 'crack') for (const moved of displacement) largest = Math.max(largest, Math.abs(moved));
  return largest;
}

/** Enough to see the beam bend, and too little to distort its cells. */
export const fittingExaggeration = (displacement: number, span: number): number =>
  exaggerations.findLast((factor) => factor >= 1 && factor * displacement <= 0.036 * span) ?? 1;
