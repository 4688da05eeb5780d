// Plane-stress cells. Nodes are numbered up each column of nodes, with the unknowns (along, up) at each.
// With Poisson's ratios 0, a rectangle with incompatible modes is the sum of five rank-one terms: stretch and
// bending along the grain, the same across it, and shear at the centre.
import { entryAt } from './tiles';

export { factor } from './cholesky';
export { addPair, dotPairs, dotPairVector } from './pairs';
export { backward, forward, forwardPair } from './substitution';

/**
 * Adds the stiffness of one half of a beam to its band, from `padding` on: `count` columns of cells from the left
 * end (`direction` 1) or the right one (−1). `along` holds each cell's modulus along the grain, and `intact` the
 * share that it has of the moduli across the grain and in shear.
 */
export function assemble(
  band: usize,
  reach: i32,
  padding: i32,
  count: i32,
  direction: i32,
  columns: i32,
  rows: i32,
  along: usize,
  intact: usize,
  length: f64,
  thickness: f64,
  width: f64,
  acrossGrain: f64,
  shear: f64,
): void {
  const slender = (width * thickness) / length;
  const squat = (width * length) / thickness;
  for (let slice = 0; slice < count; slice++) {
    const column = direction > 0 ? slice : columns - 1 - slice;
    for (let row = 0; row < rows; row++) {
      const cell = <usize>(row * columns + column) * 8;
      const share = load<f64>(intact + cell);
      // Stretch and bending add up to the 1/3 and 1/6 of two bars with a linear strain between them.
      const x = (load<f64>(along + cell) * slender) / 6;
      const y = (share * acrossGrain * squat) / 6;
      const uu = (share * shear * squat) / 4;
      const vv = (share * shear * slender) / 4;
      const uv = (<f64>direction * share * shear * width) / 4;
      // Outer bottom, outer top, inner bottom, inner top.
      const a = padding + 2 * (slice * (rows + 1) + row);
      const b = a + 2;
      const c = a + 2 * (rows + 1);
      const d = c + 2;
      inline.always(addBlock(band, reach, a, a, 2 * x + uu, uv, uv, 2 * y + vv));
      inline.always(addBlock(band, reach, b, b, 2 * x + uu, -uv, -uv, 2 * y + vv));
      inline.always(addBlock(band, reach, c, c, 2 * x + uu, -uv, -uv, 2 * y + vv));
      inline.always(addBlock(band, reach, d, d, 2 * x + uu, uv, uv, 2 * y + vv));
      inline.always(addBlock(band, reach, b, a, x - uu, uv, -uv, vv - 2 * y));
      inline.always(addBlock(band, reach, d, c, x - uu, -uv, uv, vv - 2 * y));
      inline.always(addBlock(band, reach, c, a, uu - 2 * x, -uv, uv, y - vv));
      inline.always(addBlock(band, reach, d, b, uu - 2 * x, uv, -uv, y - vv));
      inline.always(addBlock(band, reach, d, a, -x - uu, -uv, -uv, -y - vv));
      inline.always(addBlock(band, reach, c, b, -x - uu, uv, uv, -y - vv));
    }
  }
}

/** Adds the 2 × 2 block between the nodes whose first unknowns are i and j, column by column. */
function addBlock(band: usize, reach: i32, i: i32, j: i32, uu: f64, vu: f64, uv: f64, vv: f64): void {
  const at = entryAt(band, reach, i, j);
  v128.store(at, f64x2.add(v128.load(at), f64x2(uu, vu)));
  v128.store(at, f64x2.add(v128.load(at, 32), f64x2(uv, vv)), 32);
}

/** Each cell's stress along the grain at its centre. */
export function stresses(
  columns: i32,
  rows: i32,
  along: usize,
  length: f64,
  displacement: usize,
  stress: usize,
): void {
  const step = <usize>(rows + 1) * 16;
  const scale = 0.5 / length;
  let cell: usize = 0;
  for (let row = 0; row < rows; row++) {
    let node = displacement + <usize>row * 16;
    let left = load<f64>(node) + load<f64>(node, 16);
    for (let column = 0; column < columns; column++, cell += 8) {
      node += step;
      const right = load<f64>(node) + load<f64>(node, 16);
      store<f64>(stress + cell, load<f64>(along + cell) * scale * (right - left));
      left = right;
    }
  }
}
