// The lower half of a symmetric band matrix, in tiles of 4 × 4 doubles. A tile row holds `reach` tiles left of
// its diagonal tile, column after column, so the four values of one column lie together and fill two registers.

/** The address at which a tile row's column 0 would lie. Column j is 32 j bytes further. */
export function rowBase(band: usize, reach: i32, tileRow: i32): usize {
  return band + <usize>(tileRow + 1) * <usize>reach * 128;
}

/** The address of entry (i, j), with j in or left of the diagonal tile. */
export function entryAt(band: usize, reach: i32, i: i32, j: i32): usize {
  return rowBase(band, reach, i >> 2) + <usize>(j * 32 + (i & 3) * 8);
}

/** sum + a b */
export function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** sum − a b */
export function minus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}

/** The sums of the lanes of a and of b. */
export function laneSums(a: v128, b: v128): v128 {
  return f64x2.add(f64x2.shuffle(a, b, 0, 2), f64x2.shuffle(a, b, 1, 3));
}
