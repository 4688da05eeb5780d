// A pair is two vectors, interleaved. `from` and `to` count entries and are multiples of 4.
import { laneSums, plus } from './tiles';

/** Adds the four products a₀·b₀, a₁·b₁, a₀·b₁, a₁·b₀ to `out`. */
export function dotPairs(a: usize, b: usize, from: i32, to: i32, out: usize): void {
  let straight0 = v128.load(out);
  let straight1 = f64x2(0, 0);
  let crossed0 = v128.load(out, 16);
  let crossed1 = f64x2(0, 0);
  for (let at = <usize>from * 16; at < <usize>to * 16; at += 32) {
    const a0 = v128.load(a + at);
    const b0 = v128.load(b + at);
    const a1 = v128.load(a + at, 16);
    const b1 = v128.load(b + at, 16);
    straight0 = plus(straight0, a0, b0);
    crossed0 = plus(crossed0, a0, f64x2.shuffle(b0, b0, 1, 0));
    straight1 = plus(straight1, a1, b1);
    crossed1 = plus(crossed1, a1, f64x2.shuffle(b1, b1, 1, 0));
  }
  v128.store(out, f64x2.add(straight0, straight1));
  v128.store(out, f64x2.add(crossed0, crossed1), 16);
}

/** Adds the products of both vectors of a pair with a single vector to `out`. */
export function dotPairVector(pair: usize, vector: usize, from: i32, to: i32, out: usize): void {
  let even = v128.load(out);
  let odd = f64x2(0, 0);
  for (let at = <usize>from * 8; at < <usize>to * 8; at += 16) {
    even = plus(even, v128.load(pair + 2 * at), v128.load64_splat(vector + at));
    odd = plus(odd, v128.load(pair + 2 * at, 16), v128.load64_splat(vector + at, 8));
  }
  v128.store(out, f64x2.add(even, odd));
}

/** vector += first × pair₀ + second × pair₁ */
export function addPair(vector: usize, pair: usize, from: i32, to: i32, first: f64, second: f64): void {
  const weights = f64x2(first, second);
  const end = vector + <usize>to * 8;
  for (let x = vector + <usize>from * 8, p = pair + <usize>from * 16; x < end; x += 32, p += 64) {
    const upper = laneSums(f64x2.mul(v128.load(p), weights), f64x2.mul(v128.load(p, 16), weights));
    const lower = laneSums(f64x2.mul(v128.load(p, 32), weights), f64x2.mul(v128.load(p, 48), weights));
    v128.store(x, f64x2.add(v128.load(x), upper));
    v128.store(x, f64x2.add(v128.load(x, 16), lower), 16);
  }
}
