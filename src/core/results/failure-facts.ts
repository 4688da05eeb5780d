import { cellAt, placeOf, type Mesh } from '../mechanics/grid';

import { largestMoment, moments } from '../mechanics/statics';
import { ascending, quantile } from '../statistics/quantile';
import type { BeamDetail } from './beam';

export type TestedBeam = Omit<BeamDetail, 'frames'>;

/** Whether two cells touch, at a face, an edge or a corner. */
function touch(mesh: Mesh, one: number, other: number): boolean {
  const [a, b] = [placeOf(mesh, one), placeOf(mesh, other)];
  return Math.max(Math.abs(a.row - b.row), Math.abs(a.column - b.column), Math.abs(a.strip - b.strip)) <= 1;
}

/** A cell counts as highly stressed where the moment is at least this share of the largest. */
const highMoment = 0.9;

/** What there is to say about the crack that ended a test. */
export function failureFacts({ layout: { mesh, loading }, cells, wood, outcome }: TestedBeam) {
  const { cell, load } = outcome.cracks[outcome.cracks.length - 1];
  const { row, column, strip } = placeOf(mesh, cell);
  const atNodes = moments(mesh, loading);
  const largest = largestMoment(mesh, loading);
  // Positive where the moment has the sign that it has at the crack.
  const sign = Math.sign(atNodes[column] + atNodes[column + 1]);
  const momentShare = (at: number) =>
    loading.kind === 'tension' ? 1 : (sign * (atNodes[at] + atNodes[at + 1])) / (2 * largest);

  const lamella = Array.from({ length: mesh.columns * mesh.strips }, (_, i) => cellAt(mesh, row, 0) + i);

  const rivals = lamella.filter((other) => momentShare(placeOf(mesh, other).column) >= highMoment);
  // The cells of its cross-section that lie close enough to share its strain.
  const nearby = [-2, -1, 0, 1, 2]
    .filter((rows) => row + rows >= 0 && row + rows < mesh.rows)
    .flatMap((rows) => Array.from({ length: mesh.strips }, (_, at) => cellAt(mesh, row + rows, column, at)))
    .filter((other) => other !== cell);
  const nearbyModulus = nearby.reduce((sum, other) => sum + cells.tensileModulus[other], 0) / nearby.length;
  const earlier = outcome.cracks.slice(0, -1);
  const strength = cells.tensileStrength[cell];

  return {
    cell,
    row,
    strip,

    /** Of the cell's middle from the left end, mm. */
    position: (column + 0.5) * mesh.cellLength,
    /** The bending moment there as a share of the largest. */
    momentShare: momentShare(column),
    isJoint: cells.isJoint[cell] === 1,
    knotRatio: wood.knotRatio[cell],
    strength,
    /** The median, which unbreakable joints do not distort. */
    lamellaStrength: quantile(ascending(lamella.map((other) => cells.tensileStrength[other])), 0.5),
    /** Whether it is highly stressed, and no such cell of its lamella is weaker. */
    isWeakest: rivals.includes(cell) && rivals.every((other) => cells.tensileStrength[other] >= strength),
    /** Its modulus over that of the cells around it. */
    stiffness: nearby.length > 0 ? cells.tensileModulus[cell] / nearbyModulus : 1,
    earlierCracks: earlier.length,
    /** The number, from 1, of the latest earlier crack that touches it; 0 where none does. */
    touchingCrack: earlier.findLastIndex((crack) => touch(mesh, crack.cell, cell)) + 1,
    load,
  };
}
