/**
 * The beams that `include` takes, ordered by a figure in single precision; equal ones by number, and those without
 * the figure last. Figure and number share one 64-bit integer, because the engine's own sort of those is about
 * ten times as fast as one with a comparison function.
 */
export function beamOrder(
  count: number,
  figure: (beam: number) => number,
  descending: boolean,
  include: (beam: number) => boolean,
): Uint32Array {
  const keys = new BigUint64Array(count);
  const halves = new Uint32Array(keys.buffer);
  const float = new Float32Array(1);
  const bits = new Int32Array(float.buffer);
  let taken = 0;
  for (let beam = 0; beam < count; beam++) {
    if (!include(beam)) continue;
    const value = figure(beam);
    float[0] = Number.isNaN(value) ? Infinity : descending ? -value : value;
    halves[2 * taken] = beam;
    // With its sign flipped, and all bits of a negative one, a float orders as an unsigned integer does.
    halves[2 * taken++ + 1] = bits[0] ^ ((bits[0] >> 31) | 0x80000000);
  }
  keys.subarray(0, taken).sort();
  const order = new Uint32Array(taken);
  for (let i = 0; i < taken; i++) order[i] = halves[2 * i];
  return order;
}
