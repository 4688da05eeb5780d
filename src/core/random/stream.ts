import seedrandom from 'seedrandom';
import { edge, layers, tailStart } from './ziggurat';

/** A seeded source of random numbers. Equal keys give equal numbers on every machine. */
export class Stream {
  /** Uniform on [0, 1), with 32 bits. */
  readonly uniform: () => number;

  /** Keys name the purpose, such as `new Stream(seed, beam, 'joints')`. */
  constructor(...keys: (string | number)[]) {
    this.uniform = seedrandom.alea(JSON.stringify(keys));
  }

  /** A whole number from 0 to `count` − 1. */
  below(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** Standard normal. One uniform number gives the layer (7 bits) and the place in it (25 bits). */
  normal(): number {
    for (;;) {
      const scaled = this.uniform() * layers;
      const layer = scaled | 0;
      const x = (2 * (scaled - layer) - 1) * edge[layer];
      if (Math.abs(x) < edge[layer + 1]) return x;
      if (layer === 0) return Math.sign(x) * this.tail();
      const lower = Math.exp(-0.5 * edge[layer] ** 2);
      const upper = Math.exp(-0.5 * edge[layer + 1] ** 2);
      if (lower + this.uniform() * (upper - lower) < Math.exp(-0.5 * x * x)) return x;
    }
  }

  /** Gamma with scale 1 (Marsaglia and Tsang 2000). */
  gamma(shape: number): number {
    if (shape < 1) return this.gamma(shape + 1) * (1 - this.uniform()) ** (1 / shape);
    const d = shape - 1 / 3;
    for (;;) {
      const x = this.normal();
      const root = 1 + x / Math.sqrt(9 * d);
      const v = root * root * root;
      if (v <= 0) continue;
      const u = this.uniform();
      if (u < 1 - 0.0331 * x * x * x * x || Math.log(u) < 0.5 * x * x + d * (1 - v + Math.log(v)))
        return d * v;
    }
  }

  beta(alpha: number, beta: number): number {
    if (beta === 1) return Math.exp(Math.log(1 - this.uniform()) / alpha);
    const x = this.gamma(alpha);
    return x / (x + this.gamma(beta));
  }

  private tail(): number {
    for (;;) {
      const x = -Math.log(1 - this.uniform()) / tailStart;
      if (-2 * Math.log(1 - this.uniform()) > x * x) return tailStart + x;
    }
  }
}
