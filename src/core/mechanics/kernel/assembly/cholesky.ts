import { minus, plus, rowBase } from './tiles';

/** Replaces a diagonal tile by the inverse of its Cholesky factor. False where it is not positive definite. */
function invertDiagonal(tile: usize): bool {
  // As L D Lᵀ, so that the square roots stay out of the chain of dependent divisions.
  const a10 = load<f64>(tile, 8);
  const a20 = load<f64>(tile, 16);
  const a30 = load<f64>(tile, 24);
  const d0 = 1 / load<f64>(tile);
  const l10 = a10 * d0;
  const l20 = a20 * d0;
  const l30 = a30 * d0;
  const d1 = 1 / (load<f64>(tile, 40) - l10 * a10);
  const a21 = load<f64>(tile, 48) - l20 * a10;
  const a31 = load<f64>(tile, 56) - l30 * a10;
  const l21 = a21 * d1;
  const l31 = a31 * d1;
  const d2 = 1 / (load<f64>(tile, 80) - l20 * a20 - l21 * a21);
  const a32 = load<f64>(tile, 88) - l30 * a20 - l31 * a21;
  const l32 = a32 * d2;
  const d3 = 1 / (load<f64>(tile, 120) - l30 * a30 - l31 * a31 - l32 * a32);

  const m20 = l21 * l10 - l20;
  const m31 = l32 * l21 - l31;
  const m30 = l31 * l10 - l30 - l32 * m20;
  const upper = f64x2.sqrt(f64x2(d0, d1));
  const lower = f64x2.sqrt(f64x2(d2, d3));
  v128.store(tile, f64x2.mul(upper, f64x2(1, -l10)));
  v128.store(tile, f64x2.mul(lower, f64x2(m20, m30)), 16);
  v128.store(tile, f64x2.mul(upper, f64x2(0, 1)), 32);
  v128.store(tile, f64x2.mul(lower, f64x2(-l21, m31)), 48);
  v128.store(tile, f64x2(0, 0), 64);
  v128.store(tile, f64x2.mul(lower, f64x2(1, -l32)), 80);
  v128.store(tile, f64x2(0, 0), 96);
  v128.store(tile, f64x2.mul(lower, f64x2(0, 1)), 112);
  return d0 > 0 && d1 > 0 && d2 > 0 && d3 > 0;
}

/**
 * Factors the band in place as L Lᵀ, keeping L's diagonal tiles inverted. False where it is not positive definite.
 * The last `spared` tile rows are not eliminated: their diagonal block is left as its Schur complement.
 * One tile lives in eight registers from its first product to its store, which is why the loops are written out.
 */
export function factor(band: usize, tileRows: i32, reach: i32, spared: i32): bool {
  const pivots = tileRows - spared;
  for (let column = 0; column < tileRows; column++) {
    const pivotRow = rowBase(band, reach, column);
    const diagonal = pivotRow + <usize>column * 128;
    const lastRow = min(column + reach, tileRows - 1);
    for (let row = column; row <= lastRow; row++) {
      const start = <usize>max(row - reach, 0) * 128;
      const base = rowBase(band, reach, row);
      const tile = base + <usize>column * 128;
      const end = base + <usize>min(column, pivots) * 128;
      let upper0 = v128.load(tile, 0);
      let lower0 = v128.load(tile, 16);
      let upper1 = v128.load(tile, 32);
      let lower1 = v128.load(tile, 48);
      let upper2 = v128.load(tile, 64);
      let lower2 = v128.load(tile, 80);
      let upper3 = v128.load(tile, 96);
      let lower3 = v128.load(tile, 112);
      let upper: v128, lower: v128, by: v128;
      for (let a = base + start, b = pivotRow + start; a < end; a += 128, b += 128) {
        upper = v128.load(a, 0);
        lower = v128.load(a, 16);
        by = v128.load64_splat(b, 0);
        upper0 = minus(upper0, upper, by);
        lower0 = minus(lower0, lower, by);
        by = v128.load64_splat(b, 8);
        upper1 = minus(upper1, upper, by);
        lower1 = minus(lower1, lower, by);
        by = v128.load64_splat(b, 16);
        upper2 = minus(upper2, upper, by);
        lower2 = minus(lower2, lower, by);
        by = v128.load64_splat(b, 24);
        upper3 = minus(upper3, upper, by);
        lower3 = minus(lower3, lower, by);
        upper = v128.load(a, 32);
        lower = v128.load(a, 48);
        by = v128.load64_splat(b, 32);
        upper0 = minus(upper0, upper, by);
        lower0 = minus(lower0, lower, by);
        by = v128.load64_splat(b, 40);
        upper1 = minus(upper1, upper, by);
        lower1 = minus(lower1, lower, by);
        by = v128.load64_splat(b, 48);
        upper2 = minus(upper2, upper, by);
        lower2 = minus(lower2, lower, by);
        by = v128.load64_splat(b, 56);
        upper3 = minus(upper3, upper, by);
        lower3 = minus(lower3, lower, by);
        upper = v128.load(a, 64);
        lower = v128.load(a, 80);
        by = v128.load64_splat(b, 64);
        upper0 = minus(upper0, upper, by);
        lower0 = minus(lower0, lower, by);
        by = v128.load64_splat(b, 72);
        upper1 = minus(upper1, upper, by);
        lower1 = minus(lower1, lower, by);
        by = v128.load64_splat(b, 80);
        upper2 = minus(upper2, upper, by);
        lower2 = minus(lower2, lower, by);
        by = v128.load64_splat(b, 88);
        upper3 = minus(upper3, upper, by);
        lower3 = minus(lower3, lower, by);
        upper = v128.load(a, 96);
        lower = v128.load(a, 112);
        by = v128.load64_splat(b, 96);
        upper0 = minus(upper0, upper, by);
        lower0 = minus(lower0, lower, by);
        by = v128.load64_splat(b, 104);
        upper1 = minus(upper1, upper, by);
        lower1 = minus(lower1, lower, by);
        by = v128.load64_splat(b, 112);
        upper2 = minus(upper2, upper, by);
        lower2 = minus(lower2, lower, by);
        by = v128.load64_splat(b, 120);
        upper3 = minus(upper3, upper, by);
        lower3 = minus(lower3, lower, by);
      }
      if (row > column && column < pivots) {
        by = v128.load64_splat(diagonal, 120);
        upper3 = f64x2.mul(upper3, by);
        lower3 = f64x2.mul(lower3, by);
        by = v128.load64_splat(diagonal, 24);
        upper3 = plus(upper3, upper0, by);
        lower3 = plus(lower3, lower0, by);
        by = v128.load64_splat(diagonal, 56);
        upper3 = plus(upper3, upper1, by);
        lower3 = plus(lower3, lower1, by);
        by = v128.load64_splat(diagonal, 88);
        upper3 = plus(upper3, upper2, by);
        lower3 = plus(lower3, lower2, by);
        by = v128.load64_splat(diagonal, 80);
        upper2 = f64x2.mul(upper2, by);
        lower2 = f64x2.mul(lower2, by);
        by = v128.load64_splat(diagonal, 16);
        upper2 = plus(upper2, upper0, by);
        lower2 = plus(lower2, lower0, by);
        by = v128.load64_splat(diagonal, 48);
        upper2 = plus(upper2, upper1, by);
        lower2 = plus(lower2, lower1, by);
        by = v128.load64_splat(diagonal, 40);
        upper1 = f64x2.mul(upper1, by);
        lower1 = f64x2.mul(lower1, by);
        by = v128.load64_splat(diagonal, 8);
        upper1 = plus(upper1, upper0, by);
        lower1 = plus(lower1, lower0, by);
        by = v128.load64_splat(diagonal, 0);
        upper0 = f64x2.mul(upper0, by);
        lower0 = f64x2.mul(lower0, by);
      }
      v128.store(tile, upper0, 0);
      v128.store(tile, lower0, 16);
      v128.store(tile, upper1, 32);
      v128.store(tile, lower1, 48);
      v128.store(tile, upper2, 64);
      v128.store(tile, lower2, 80);
      v128.store(tile, upper3, 96);
      v128.store(tile, lower3, 112);
      if (row === column && column < pivots && !invertDiagonal(diagonal)) return false;
    }
  }
  return true;
}
