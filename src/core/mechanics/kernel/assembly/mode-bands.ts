// Substitution in four band factors at once, one in each single-precision lane. Each has the layout of tiles.ts,
// with a register where that has a double. `tileRows` holds the address of each tile row's first tile.

function less(sum: v128, entry: usize, by: v128): v128 {
  return f32x4.sub(sum, f32x4.mul(v128.load(entry), by));
}

function more(sum: v128, entry: usize, by: v128): v128 {
  return f32x4.add(sum, f32x4.mul(v128.load(entry), by));
}

/** Solves L y = x in place, and returns y · y. */
export function forwardModes(tileRows: usize, count: i32, reach: i32, vector: usize): f64 {
  let squares = f32x4(0, 0, 0, 0);
  for (let row = 0; row < count; row++) {
    const start = max(row - reach, 0);
    const target = vector + <usize>row * 64;
    let tile = load<usize>(tileRows + <usize>row * 4) + <usize>(start - row + reach) * 256;
    let a = v128.load(target);
    let b = v128.load(target, 16);
    let c = v128.load(target, 32);
    let d = v128.load(target, 48);
    for (let x = vector + <usize>start * 64; x < target; x += 32, tile += 128) {
      const first = v128.load(x);
      const second = v128.load(x, 16);
      a = less(less(a, tile, first), tile + 64, second);
      b = less(less(b, tile + 16, first), tile + 80, second);
      c = less(less(c, tile + 32, first), tile + 96, second);
      d = less(less(d, tile + 48, first), tile + 112, second);
    }
    d = more(more(more(f32x4.mul(v128.load(tile, 48), a), tile + 112, b), tile + 176, c), tile + 240, d);
    c = more(more(f32x4.mul(v128.load(tile, 32), a), tile + 96, b), tile + 160, c);
    b = more(f32x4.mul(v128.load(tile, 16), a), tile + 80, b);
    a = f32x4.mul(v128.load(tile), a);
    v128.store(target, a);
    v128.store(target, b, 16);
    v128.store(target, c, 32);
    v128.store(target, d, 48);
    const upper = f32x4.add(f32x4.mul(a, a), f32x4.mul(b, b));
    squares = f32x4.add(squares, f32x4.add(upper, f32x4.add(f32x4.mul(c, c), f32x4.mul(d, d))));
  }
  return (
    <f64>f32x4.extract_lane(squares, 0) +
    f32x4.extract_lane(squares, 1) +
    f32x4.extract_lane(squares, 2) +
    f32x4.extract_lane(squares, 3)
  );
}

/** Solves Lᵀ x = y in place. */
export function backwardModes(tileRows: usize, count: i32, reach: i32, vector: usize): void {
  for (let row = count - 1; row >= 0; row--) {
    const target = vector + <usize>row * 64;
    let tile = load<usize>(tileRows + <usize>row * 4) + <usize>reach * 256;
    let b = v128.load(target, 16);
    let c = v128.load(target, 32);
    let d = v128.load(target, 48);
    const own = f32x4.mul(v128.load(tile), v128.load(target));
    const a = more(more(more(own, tile + 16, b), tile + 32, c), tile + 48, d);
    b = more(more(f32x4.mul(v128.load(tile, 80), b), tile + 96, c), tile + 112, d);
    c = more(f32x4.mul(v128.load(tile, 160), c), tile + 176, d);
    d = f32x4.mul(v128.load(tile, 240), d);
    v128.store(target, a);
    v128.store(target, b, 16);
    v128.store(target, c, 32);
    v128.store(target, d, 48);
    for (let x = target, end = vector + <usize>max(row - reach, 0) * 64; x > end;) {
      x -= 32;
      tile -= 128;
      const second = less(less(v128.load(x, 16), tile + 112, d), tile + 96, c);
      v128.store(x, less(less(second, tile + 80, b), tile + 64, a), 16);
      const first = less(less(v128.load(x), tile + 48, d), tile + 32, c);
      v128.store(x, less(less(first, tile + 16, b), tile, a));
    }
  }
}
