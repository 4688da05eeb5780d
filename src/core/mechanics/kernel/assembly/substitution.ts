import { laneSums, minus, plus, rowBase } from './tiles';

/** Solves L y = x in place. */
export function forward(band: usize, tileRows: i32, reach: i32, vector: usize): void {
  for (let row = 0; row < tileRows; row++) {
    const start = <usize>max(row - reach, 0);
    const base = rowBase(band, reach, row);
    const tile = base + <usize>row * 128;
    const target = vector + <usize>row * 32;
    let upper0 = v128.load(target);
    let lower0 = v128.load(target, 16);
    let upper1 = f64x2(0, 0);
    let lower1 = f64x2(0, 0);
    let by: v128;
    for (let a = base + start * 128, x = vector + start * 32; a < tile; a += 128, x += 32) {
      by = v128.load64_splat(x, 0);
      upper0 = minus(upper0, v128.load(a, 0), by);
      lower0 = minus(lower0, v128.load(a, 16), by);
      by = v128.load64_splat(x, 8);
      upper1 = minus(upper1, v128.load(a, 32), by);
      lower1 = minus(lower1, v128.load(a, 48), by);
      by = v128.load64_splat(x, 16);
      upper0 = minus(upper0, v128.load(a, 64), by);
      lower0 = minus(lower0, v128.load(a, 80), by);
      by = v128.load64_splat(x, 24);
      upper1 = minus(upper1, v128.load(a, 96), by);
      lower1 = minus(lower1, v128.load(a, 112), by);
    }
    const upper = f64x2.add(upper0, upper1);
    const lower = f64x2.add(lower0, lower1);
    const x0 = f64x2.shuffle(upper, upper, 0, 0);
    const x1 = f64x2.shuffle(upper, upper, 1, 1);
    v128.store(target, plus(f64x2.mul(x0, v128.load(tile)), x1, v128.load(tile, 32)));
    lower0 = plus(f64x2.mul(x0, v128.load(tile, 16)), x1, v128.load(tile, 48));
    lower1 = f64x2.mul(f64x2.shuffle(lower, lower, 0, 0), v128.load(tile, 80));
    lower1 = plus(lower1, f64x2.shuffle(lower, lower, 1, 1), v128.load(tile, 112));
    v128.store(target, f64x2.add(lower0, lower1), 16);
  }
}

/** Solves L y = x in place for two interleaved vectors, both zero before tile row `firstRow`. */
export function forwardPair(band: usize, tileRows: i32, reach: i32, pair: usize, firstRow: i32): void {
  for (let row = firstRow; row < tileRows; row++) {
    const start = <usize>max(row - reach, firstRow);
    const base = rowBase(band, reach, row);
    const tile = base + <usize>row * 128;
    const target = pair + <usize>row * 64;
    let upperFirst = f64x2(0, 0);
    let upperSecond = f64x2(0, 0);
    let lowerFirst = f64x2(0, 0);
    let lowerSecond = f64x2(0, 0);
    let first: v128, second: v128, entry: v128;
    for (let a = base + start * 128, x = pair + start * 64; a < tile; a += 128, x += 64) {
      first = v128.load64_splat(x, 0);
      second = v128.load64_splat(x, 8);
      entry = v128.load(a, 0);
      upperFirst = minus(upperFirst, entry, first);
      upperSecond = minus(upperSecond, entry, second);
      entry = v128.load(a, 16);
      lowerFirst = minus(lowerFirst, entry, first);
      lowerSecond = minus(lowerSecond, entry, second);
      first = v128.load64_splat(x, 16);
      second = v128.load64_splat(x, 24);
      entry = v128.load(a, 32);
      upperFirst = minus(upperFirst, entry, first);
      upperSecond = minus(upperSecond, entry, second);
      entry = v128.load(a, 48);
      lowerFirst = minus(lowerFirst, entry, first);
      lowerSecond = minus(lowerSecond, entry, second);
      first = v128.load64_splat(x, 32);
      second = v128.load64_splat(x, 40);
      entry = v128.load(a, 64);
      upperFirst = minus(upperFirst, entry, first);
      upperSecond = minus(upperSecond, entry, second);
      entry = v128.load(a, 80);
      lowerFirst = minus(lowerFirst, entry, first);
      lowerSecond = minus(lowerSecond, entry, second);
      first = v128.load64_splat(x, 48);
      second = v128.load64_splat(x, 56);
      entry = v128.load(a, 96);
      upperFirst = minus(upperFirst, entry, first);
      upperSecond = minus(upperSecond, entry, second);
      entry = v128.load(a, 112);
      lowerFirst = minus(lowerFirst, entry, first);
      lowerSecond = minus(lowerSecond, entry, second);
    }
    const row0 = f64x2.add(v128.load(target), f64x2.shuffle(upperFirst, upperSecond, 0, 2));
    const row1 = f64x2.add(v128.load(target, 16), f64x2.shuffle(upperFirst, upperSecond, 1, 3));
    const row2 = f64x2.add(v128.load(target, 32), f64x2.shuffle(lowerFirst, lowerSecond, 0, 2));
    const row3 = f64x2.add(v128.load(target, 48), f64x2.shuffle(lowerFirst, lowerSecond, 1, 3));
    entry = f64x2.mul(row0, v128.load64_splat(tile, 0));
    v128.store(target, entry, 0);
    entry = f64x2.mul(row0, v128.load64_splat(tile, 8));
    entry = plus(entry, row1, v128.load64_splat(tile, 40));
    v128.store(target, entry, 16);
    entry = f64x2.mul(row0, v128.load64_splat(tile, 16));
    entry = plus(entry, row1, v128.load64_splat(tile, 48));
    entry = plus(entry, row2, v128.load64_splat(tile, 80));
    v128.store(target, entry, 32);
    entry = f64x2.mul(row0, v128.load64_splat(tile, 24));
    entry = plus(entry, row1, v128.load64_splat(tile, 56));
    entry = plus(entry, row2, v128.load64_splat(tile, 88));
    entry = plus(entry, row3, v128.load64_splat(tile, 120));
    v128.store(target, entry, 48);
  }
}

/** Solves Lᵀ y = x in place. */
export function backward(band: usize, tileRows: i32, reach: i32, vector: usize): void {
  const stride = <usize>reach * 128;
  for (let column = tileRows - 1; column >= 0; column--) {
    const tile = rowBase(band, reach, column) + <usize>column * 128;
    const target = vector + <usize>column * 32;
    const below = <usize>min(reach, tileRows - 1 - column);
    let sum0 = f64x2(0, 0);
    let sum1 = f64x2(0, 0);
    let sum2 = f64x2(0, 0);
    let sum3 = f64x2(0, 0);
    // From the far end, so that the values just solved are needed last.
    for (let a = tile + below * stride, x = target + below * 32; x > target; a -= stride, x -= 32) {
      const upper = v128.load(x);
      const lower = v128.load(x, 16);
      sum0 = f64x2.add(sum0, plus(f64x2.mul(v128.load(a, 0), upper), v128.load(a, 16), lower));
      sum1 = f64x2.add(sum1, plus(f64x2.mul(v128.load(a, 32), upper), v128.load(a, 48), lower));
      sum2 = f64x2.add(sum2, plus(f64x2.mul(v128.load(a, 64), upper), v128.load(a, 80), lower));
      sum3 = f64x2.add(sum3, plus(f64x2.mul(v128.load(a, 96), upper), v128.load(a, 112), lower));
    }
    const upper = f64x2.sub(v128.load(target), laneSums(sum0, sum1));
    const lower = f64x2.sub(v128.load(target, 16), laneSums(sum2, sum3));
    sum0 = plus(f64x2.mul(v128.load(tile), upper), v128.load(tile, 16), lower);
    sum1 = plus(f64x2.mul(v128.load(tile, 32), upper), v128.load(tile, 48), lower);
    v128.store(target, laneSums(sum0, sum1));
    v128.store(
      target,
      laneSums(f64x2.mul(v128.load(tile, 80), lower), f64x2.mul(v128.load(tile, 112), lower)),
      16,
    );
  }
}
