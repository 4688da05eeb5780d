// Between nodes across the width and modes across the width. Modes come in groups of four, each group a vector of
// `groupBytes`. `shapes` holds a square matrix of singles for each of u, v and w, in blocks of 4 × 4.
import { minus, plus } from './tiles';

/** sum + block × four. */
function product(sum: v128, block: usize, four: v128): v128 {
  const a = f32x4.mul(v128.load(block), f32x4.shuffle(four, four, 0, 0, 0, 0));
  const b = f32x4.mul(v128.load(block, 16), f32x4.shuffle(four, four, 1, 1, 1, 1));
  const c = f32x4.mul(v128.load(block, 32), f32x4.shuffle(four, four, 2, 2, 2, 2));
  const d = f32x4.mul(v128.load(block, 48), f32x4.shuffle(four, four, 3, 3, 3, 3));
  return f32x4.add(sum, f32x4.add(f32x4.add(a, b), f32x4.add(c, d)));
}

/** residual −= step × forces; then writes the residual's work on each mode. `line` is scratch for one line. */
export function toModes(
  residual: usize,
  forces: usize,
  step: f64,
  modes: usize,
  shapes: usize,
  line: usize,
  nodes: i32,
  groups: i32,
  groupBytes: usize,
): void {
  const by = f64x2.splat(step);
  const lineEnd = line + <usize>groups * 16;
  for (let node = 0; node < nodes; node++) {
    for (let part = 0, block = shapes; part < 3; part++, modes += 16) {
      for (let at = line; at < lineEnd; at += 16, residual += 32, forces += 32) {
        const low = minus(v128.load(residual), by, v128.load(forces));
        const high = minus(v128.load(residual, 16), by, v128.load(forces, 16));
        v128.store(residual, low);
        v128.store(residual, high, 16);
        v128.store(
          at,
          f32x4.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 1, 4, 5),
        );
      }
      for (let group = 0, target = modes; group < groups; group++, target += groupBytes) {
        let sum = f32x4(0, 0, 0, 0);
        for (let at = line; at < lineEnd; at += 16, block += 64)
          sum = inline.always(product(sum, block, v128.load(at)));
        v128.store(target, sum);
      }
    }
  }
}

/** solution += step × direction; then direction = the modes' displacements + keep × direction. */
export function fromModes(
  solution: usize,
  direction: usize,
  step: f64,
  keep: f64,
  modes: usize,
  shapes: usize,
  nodes: i32,
  groups: i32,
  groupBytes: usize,
): void {
  const by = f64x2.splat(step);
  const kept = f64x2.splat(keep);
  for (let node = 0; node < nodes; node++) {
    for (let part = 0, block = shapes; part < 3; part++, modes += 16) {
      for (let four = 0; four < groups; four++, solution += 32, direction += 32) {
        let sum = f32x4(0, 0, 0, 0);
        for (let group = 0, source = modes; group < groups; group++, source += groupBytes, block += 64)
          sum = inline.always(product(sum, block, v128.load(source)));
        const low = v128.load(direction);
        const high = v128.load(direction, 16);
        v128.store(solution, plus(v128.load(solution), by, low));
        v128.store(solution, plus(v128.load(solution, 16), by, high), 16);
        v128.store(direction, plus(f64x2.promote_low_f32x4(sum), kept, low));
        v128.store(
          direction,
          plus(f64x2.promote_low_f32x4(f32x4.shuffle(sum, sum, 2, 3, 2, 3)), kept, high),
          16,
        );
      }
    }
  }
}
