// Conjugate gradients on a grid of bricks. solid/lattice.ts describes the layout of the arrays.
import { plus } from './tiles';

export { multiply } from './bricks';
export { factor } from './cholesky';
export { backwardModes, forwardModes } from './mode-bands';
export { fromModes, toModes } from './mode-change';

/** target = first + by × second, over an even count. */
export function combine(target: usize, first: usize, by: f64, second: usize, count: i32): void {
  const factor = f64x2.splat(by);
  for (let at: usize = 0; at < <usize>count * 8; at += 16)
    v128.store(target + at, plus(v128.load(first + at), factor, v128.load(second + at)));
}

/** Each cell's stress along the grain: at its centre, and what bending about the beam's axis adds at its top. */
export function stresses(
  nodes: usize,
  cells: usize,
  stress: usize,
  bending: usize,
  scale: f64,
  columns: i32,
  rows: i32,
  strips: i32,
  pairs: i32,
  line: usize,
): void {
  const next = <usize>(rows + 1) * 3 * line;
  for (let column = 0; column < columns; column++, nodes += 3 * line) {
    for (let row = 0; row < rows; row++, nodes += 3 * line, cells += <usize>pairs * 32) {
      let out = <usize>((row * columns + column) * strips) * 8;
      let low = nodes;
      let high = nodes + 3 * line;
      let nearLow = load<f64>(low + next) - load<f64>(low);
      let nearHigh = load<f64>(high + next) - load<f64>(high);
      for (let strip = 0; strip < strips; strip++, out += 8) {
        low += 8;
        high += 8;
        const farLow = load<f64>(low + next) - load<f64>(low);
        const farHigh = load<f64>(high + next) - load<f64>(high);
        const modulus = scale * load<f64>(cells + <usize>((strip >> 1) * 32 + (strip & 1) * 8));
        store<f64>(stress + out, modulus * (nearHigh + farHigh + (nearLow + farLow)));
        store<f64>(bending + out, modulus * (nearHigh + farHigh - (nearLow + farLow)));
        nearLow = farLow;
        nearHigh = farHigh;
      }
    }
  }
}

/** The side view's displacements: u and v of each line of nodes, averaged across the width and scaled. */
export function sideView(
  nodes: usize,
  out: usize,
  scaleU: f64,
  scaleV: f64,
  count: i32,
  strips: i32,
  line: usize,
): void {
  for (let node = 0; node < count; node++, nodes += 3 * line, out += 16) {
    let u: f64 = 0;
    let v: f64 = 0;
    for (let at = nodes; at < nodes + <usize>strips * 8; at += 8) {
      u += load<f64>(at) + load<f64>(at, 8);
      v += load<f64>(at + line) + load<f64>(at + line, 8);
    }
    store<f64>(out, (u * scaleU) / (2 * strips));
    store<f64>(out, (v * scaleV) / (2 * strips), 8);
  }
}
