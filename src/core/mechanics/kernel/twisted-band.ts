import { bandLength, clearBand, entryIndex, type BandKernel, type BandShape } from './band';

/** One side of a twisted band: its slices from the outer end inwards, and last its own copy of the middle slice. */
export interface Half extends BandShape {
  /** Where the half starts, in the band's array and in a vector. */
  bandStart: number;
  start: number;
  /** Idle unknowns in front, which put the middle slice on a tile's edge. */
  padding: number;
  /** Where the middle slice starts in a vector. */
  middle: number;
}

export interface TwistedShape {
  sliceSize: number;
  halves: [Half, Half];
  length: number;
  bandLength: number;
}

/** For slices of unknowns that each touch only their neighbours, so many of them on either side of the middle one. */
export function twistedShape(slices: [number, number], sliceSize: number, reach: number): TwistedShape {
  const shape = { sliceSize, length: 0, bandLength: 0 };
  const [first, second] = slices.map((count) => {
    const padding = -(count * sliceSize) & 3;
    const unknowns = padding + (count + 1) * sliceSize;
    const half = { unknowns, tileRows: Math.ceil(unknowns / 4), reach, padding };
    const { length: start, bandLength: bandStart } = shape;
    shape.length += 4 * half.tileRows;
    shape.bandLength += bandLength(half);
    return { ...half, start, bandStart, middle: start + unknowns - sliceSize };
  });
  return { ...shape, halves: [first, second] };
}

/**
 * A band that is eliminated from both ends towards its middle slice. The factorisation costs the same as from one
 * end, but a forward substitution from a cell only runs to the middle, and near there is where a beam yields and
 * cracks. The second half hands its share of the middle slice to the first, which finishes the work.
 */
export class TwistedBand {
  private readonly bands: Float64Array[];

  constructor(
    private readonly kernel: BandKernel,
    readonly shape: TwistedShape,
    band: Float64Array,
  ) {
    this.bands = shape.halves.map((half) => band.subarray(half.bandStart, half.bandStart + bandLength(half)));
  }

  /** `assemble` adds one half's stiffness to its empty band. A half at a time stays in the processor's cache. */
  factor(assemble: (side: number, band: Float64Array) => void): void {
    for (const side of [1, 0]) {
      const [half, band] = [this.shape.halves[side], this.bands[side]];
      clearBand(band, half);
      for (let i = 0; i < half.padding; i++) band[entryIndex(half, i, i)] = 1;
      assemble(side, band);
      if (side === 0) this.takeOverMiddle();
      const spared = side === 0 ? 0 : half.tileRows - (half.middle - half.start) / 4;
      if (!this.kernel.factor(band.byteOffset, half.tileRows, half.reach, spared))
        throw new Error('The stiffness matrix is not positive definite');
    }
  }

  /** Solves L y = x in place. The second half's copy of the middle slice ends as zero. */
  forward(vector: Float64Array): void {
    for (const side of [1, 0]) {
      const { tileRows, reach, start } = this.shape.halves[side];
      this.kernel.forward(this.bands[side].byteOffset, tileRows, reach, vector.byteOffset + 8 * start);
      if (side === 1) this.moveMiddle(vector, 0, 1);
    }
  }

  /** The same for a pair at `offset`, of which each half is zero, and never read, before its entry in `firsts`. */
  forwardPair(pairs: Float64Array, offset: number, firsts: readonly number[]): void {
    for (const side of [1, 0]) {
      const { tileRows, reach, start } = this.shape.halves[side];
      const firstRow = (firsts[side] - start) / 4;
      if (firstRow === tileRows) continue;
      const pair = pairs.byteOffset + 8 * offset + 16 * start;
      this.kernel.forwardPair(this.bands[side].byteOffset, tileRows, reach, pair, firstRow);
      if (side === 1) this.moveMiddle(pairs, offset, 2);
    }
  }

  /** Solves Lᵀ y = x in place. Both copies of the middle slice get its values. */
  backward(vector: Float64Array): void {
    const { halves, sliceSize } = this.shape;
    for (const side of [0, 1]) {
      const { tileRows, reach, start, middle } = halves[side];
      this.kernel.backward(this.bands[side].byteOffset, tileRows, reach, vector.byteOffset + 8 * start);
      if (side === 0) vector.copyWithin(halves[1].middle, middle, middle + sliceSize);
    }
  }

  /** Moves what is left of the second half's middle block to the first half, and leaves the identity in its place. */
  private takeOverMiddle(): void {
    const [first, second] = this.shape.halves;
    const [to, from] = this.bands;
    const [target, source] = [first.middle - first.start, second.middle - second.start];
    for (let i = 0; i < this.shape.sliceSize; i++) {
      const [into, outOf] = [entryIndex(first, target + i, target), entryIndex(second, source + i, source)];
      // To the end of the diagonal tile, which the substitutions read whole.
      for (let j = 0; j <= (i | 3); j++) {
        if (j <= i) to[into + 4 * j] += from[outOf + 4 * j];
        from[outOf + 4 * j] = i === j ? 1 : 0;
      }
    }
  }

  private moveMiddle(values: Float64Array, offset: number, lanes: number): void {
    const { halves, sliceSize } = this.shape;
    const [to, from] = [offset + lanes * halves[0].middle, offset + lanes * halves[1].middle];
    for (let i = 0; i < lanes * sliceSize; i++) {
      values[to + i] += values[from + i];
      values[from + i] = 0;
    }
  }
}
