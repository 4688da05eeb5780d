// The forces that displacements cause in a grid of bricks, without a matrix. solid/terms.ts lists the terms of a
// brick and solid/lattice.ts the layout of the arrays. The two lanes of a register are neighbouring strips.
// A face is the four corners of a brick at one column of nodes, as sums and differences: 1, y, z, yz for u, v, w.
import { laneSums, plus } from './tiles';

const faceBytes: usize = 12 * 16;

/** The faces of one column of nodes. `line` is the bytes of one unknown across the width. */
function gather(nodes: usize, faces: usize, rows: i32, pairs: i32, line: usize): void {
  for (let row = 0; row < rows; row++, nodes += 3 * line) {
    for (let pair = 0; pair < pairs; pair++) {
      for (let part = 0, low = nodes + <usize>pair * 16; part < 3; part++, low += line, faces += 64) {
        const high = low + 3 * line;
        const near = f64x2.add(v128.load(high), v128.load(low));
        const nearY = f64x2.sub(v128.load(high), v128.load(low));
        const far = f64x2.add(v128.load(high, 8), v128.load(low, 8));
        const farY = f64x2.sub(v128.load(high, 8), v128.load(low, 8));
        v128.store(faces, f64x2.add(far, near));
        v128.store(faces, f64x2.add(farY, nearY), 16);
        v128.store(faces, f64x2.sub(far, near), 32);
        v128.store(faces, f64x2.sub(farY, nearY), 48);
      }
    }
  }
}

function sum(left: usize, right: usize, at: usize): v128 {
  return f64x2.add(v128.load(right + at), v128.load(left + at));
}

function change(left: usize, right: usize, at: usize): v128 {
  return f64x2.sub(v128.load(right + at), v128.load(left + at));
}

/** Completes the force on the left face, and keeps that on the right face for the next column. */
function pass(carried: usize, forces: usize, at: usize, onSum: v128, onChange: v128): void {
  v128.store(forces + at, f64x2.add(v128.load(carried + at), f64x2.sub(onSum, onChange)));
  v128.store(carried + at, f64x2.add(onSum, onChange));
}

/** The forces of one column of bricks. `weights` holds each stiffness twice, in the order of solid/terms.ts. */
function strain(
  left: usize,
  right: usize,
  carried: usize,
  forces: usize,
  cells: usize,
  count: i32,
  weights: usize,
): void {
  const zero = f64x2(0, 0);
  const third = f64x2(1.0 / 3, 1.0 / 3);
  const ninth = f64x2(1.0 / 9, 1.0 / 9);
  for (let i = 0; i < count; i++) {
    const intact = v128.load(cells, 16);
    const x = f64x2.mul(v128.load(cells), v128.load(weights));
    const y = f64x2.mul(intact, v128.load(weights, 16));
    const z = f64x2.mul(intact, v128.load(weights, 32));
    const xy = f64x2.mul(intact, v128.load(weights, 48));
    const xz = f64x2.mul(intact, v128.load(weights, 64));
    const yz = f64x2.mul(intact, v128.load(weights, 80));

    const shearXY = f64x2.mul(xy, f64x2.add(sum(left, right, 16), change(left, right, 64)));
    const shearXZ = f64x2.mul(xz, f64x2.add(sum(left, right, 32), change(left, right, 128)));
    const shearYZ = f64x2.mul(yz, f64x2.add(sum(left, right, 96), sum(left, right, 144)));
    const bendX = f64x2.mul(x, third);
    inline.always(pass(carried, forces, 0, zero, f64x2.mul(x, change(left, right, 0))));
    inline.always(pass(carried, forces, 16, shearXY, f64x2.mul(bendX, change(left, right, 16))));
    inline.always(pass(carried, forces, 32, shearXZ, f64x2.mul(bendX, change(left, right, 32))));
    inline.always(pass(carried, forces, 64, zero, shearXY));
    inline.always(pass(carried, forces, 128, zero, shearXZ));

    const uYZ = sum(left, right, 48);
    const vXZ = change(left, right, 96);
    const wXY = change(left, right, 144);
    const twistXY = f64x2.mul(f64x2.mul(xy, third), f64x2.add(uYZ, vXZ));
    const twistXZ = f64x2.mul(f64x2.mul(xz, third), f64x2.add(uYZ, wXY));
    const twistYZ = f64x2.mul(f64x2.mul(yz, third), f64x2.add(vXZ, wXY));
    inline.always(pass(carried, forces, 96, shearYZ, f64x2.add(twistXY, twistYZ)));
    inline.always(pass(carried, forces, 144, shearYZ, f64x2.add(twistXZ, twistYZ)));
    const warpU = f64x2.mul(f64x2.mul(f64x2.add(x, f64x2.add(xy, xz)), ninth), change(left, right, 48));
    inline.always(pass(carried, forces, 48, f64x2.add(twistXY, twistXZ), warpU));

    const bendY = f64x2.mul(y, third);
    const stretchY = f64x2.mul(y, sum(left, right, 80));
    inline.always(pass(carried, forces, 80, stretchY, f64x2.mul(bendY, change(left, right, 80))));
    const warpV = f64x2.mul(f64x2.mul(f64x2.add(y, f64x2.add(xy, yz)), ninth), change(left, right, 112));
    inline.always(pass(carried, forces, 112, f64x2.mul(bendY, sum(left, right, 112)), warpV));

    const bendZ = f64x2.mul(z, third);
    const stretchZ = f64x2.mul(z, sum(left, right, 160));
    inline.always(pass(carried, forces, 160, stretchZ, f64x2.mul(bendZ, change(left, right, 160))));
    const warpW = f64x2.mul(f64x2.mul(f64x2.add(z, f64x2.add(xz, yz)), ninth), change(left, right, 176));
    inline.always(pass(carried, forces, 176, f64x2.mul(bendZ, sum(left, right, 176)), warpW));

    left += faceBytes;
    right += faceBytes;
    carried += faceBytes;
    forces += faceBytes;
    cells += 32;
  }
}

/** Spreads the faces' forces over a column of nodes, and returns their work. `faces` starts with an empty row. */
function scatter(faces: usize, nodes: usize, out: usize, rows: i32, pairs: i32, line: usize): v128 {
  const rowBytes = <usize>pairs * faceBytes;
  let work = f64x2(0, 0);
  for (let row = 0; row <= rows; row++, faces += rowBytes) {
    for (let part: usize = 0; part < 3; part++, nodes += line, out += line) {
      let before = f64x2(0, 0);
      let at: usize = 0;
      for (let below = faces + part * 64; at < <usize>pairs * 16; at += 16, below += faceBytes) {
        const above = below + rowBytes;
        const even = f64x2.sub(sum(below, above, 0), change(below, above, 16));
        const odd = f64x2.sub(sum(below, above, 32), change(below, above, 48));
        const far = f64x2.add(even, odd);
        const force = f64x2.add(f64x2.sub(even, odd), f64x2.shuffle(before, far, 1, 2));
        before = far;
        v128.store(out + at, force);
        work = plus(work, force, v128.load(nodes + at));
      }
    }
  }
  return work;
}

/** out = K nodes. Returns nodes · out. `scratch` holds four columns of faces and two empty rows. */
export function multiply(
  nodes: usize,
  out: usize,
  cells: usize,
  weights: usize,
  scratch: usize,
  columns: i32,
  rows: i32,
  pairs: i32,
  line: usize,
): f64 {
  const columnBytes = <usize>(rows + 1) * 3 * line;
  const count = rows * pairs;
  const bytes = <usize>count * faceBytes;
  const carried = scratch + 2 * bytes;
  const forces = scratch + 3 * bytes;
  let left = scratch;
  let right = scratch + bytes;
  let work = f64x2(0, 0);
  memory.fill(carried, 0, bytes);
  gather(nodes, left, rows, pairs, line);
  // The last column of nodes has an empty column of cells to its right.
  for (let column = 0; column <= columns; column++) {
    if (column < columns) gather(nodes + columnBytes, right, rows, pairs, line);
    strain(left, right, carried, forces + <usize>pairs * faceBytes, cells, count, weights);
    work = f64x2.add(work, scatter(forces, nodes, out, rows, pairs, line));
    const done = left;
    left = right;
    right = done;
    nodes += columnBytes;
    out += columnBytes;
    cells += <usize>count * 32;
  }
  return f64x2.extract_lane(laneSums(work, work), 0);
}
