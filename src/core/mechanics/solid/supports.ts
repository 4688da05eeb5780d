import type { Mesh } from '../../grid';
import type { Loading } from '../loading';
import { nodeLoads, nominalStress } from '../statics';
import { latticeOf } from './lattice';
import { typicalModulus } from './terms';

/**
 * The side view's unknowns that are held across the whole width: a fixed line at the left end of the bottom face,
 * a sliding one at the right, and a tension test's grips.
 */
export function heldUnknowns(mesh: Mesh, loading: Loading): number[] {
  const { unknownAt } = latticeOf(mesh);
  const [left, right] = [unknownAt(0, 0), unknownAt(mesh.columns, 0)];
  const held = [left, left + 1, left + 2, right + 1];
  if (loading.kind === 'tension')
    for (let row = 0; row <= mesh.rows; row++) held.push(unknownAt(0, row), unknownAt(mesh.columns, row));
  return held;
}

/** Writes a total load of 1, as even line loads across the top face. A tension test has none. */
export function writeLoad(mesh: Mesh, loading: Loading, load: Float64Array): void {
  const { unknownAt, line } = latticeOf(mesh);
  nodeLoads(mesh, loading).forEach((force, column) => {
    const first = (unknownAt(column, mesh.rows) + 1) * line;
    const onCorner = -force / (2 * mesh.strips * mesh.lamellaThickness);
    for (let strip = 0; strip < mesh.strips; strip++) {
      load[first + strip] += onCorner;
      load[first + strip + 1] += onCorner;
    }
  });
}

/** Writes the displacements to start from: none, or in a tension test the stretch of a load near 1. */
export function writeStart(mesh: Mesh, loading: Loading, solution: Float64Array): void {
  solution.fill(0);
  if (loading.kind !== 'tension') return;
  const { unknownAt, line } = latticeOf(mesh);
  const perColumn = (nominalStress(mesh, loading) / typicalModulus) * mesh.cellLength ** 2;
  for (let column = 0; column <= mesh.columns; column++)
    for (let row = 0; row <= mesh.rows; row++) {
      const first = unknownAt(column, row) * line;
      solution.fill(perColumn * column, first, first + mesh.strips + 1);
    }
}
