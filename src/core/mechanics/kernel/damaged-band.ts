import type { BandKernel, BandShape } from './band';
import { residualStiffness } from '../structure';
import { UpdatedBand, type Terms, type UpdatedBandArrays } from './updated-band';

/** A mesh whose stiffness is a band. Pair `part` of a cell has the key `cell × pairsInCell + part`. */
export interface BandModel extends Terms {
  pairsInCell: number;
  /** A cell's first pairs are its stiffness along the grain. */
  pairsAlongGrain: number;
  load: Float64Array;
  /** Each cell's present modulus along the grain, and the share it has of its other moduli. */
  along: Float64Array;
  intact: Float64Array;
  /** Fills the band from `along` and `intact`, supports included. */
  assemble(): void;
}

/** Follows yields and cracks by updates to one factorisation, and factors again only when an update will not do. */
export class DamagedBand {
  /** Each cell's modulus along the grain while it is whole. */
  readonly modulus: Float64Array;
  private readonly band: UpdatedBand;
  private readonly yielded: number[] = [];
  private factoredWithYields = false;
  private crackPairs = 0;

  constructor(
    kernel: BandKernel,
    shape: BandShape,
    arrays: UpdatedBandArrays,
    private readonly model: BandModel,
  ) {
    this.band = new UpdatedBand(kernel, shape, arrays, model);
    this.modulus = new Float64Array(model.along.length);
  }

  begin(modulus: Float64Array): void {
    this.modulus.set(modulus);
    this.model.along.set(modulus);
    this.model.intact.fill(1);
    this.yielded.length = 0;
    this.factor();
  }

  yield(cell: number): void {
    this.yielded.push(cell);
    this.model.along[cell] = residualStiffness * this.modulus[cell];
    if (!this.remove(cell, this.model.pairsAlongGrain)) this.factor();
  }

  crack(cell: number): void {
    const { along, intact, pairsInCell } = this.model;
    for (const other of this.yielded) along[other] = this.modulus[other];
    this.yielded.length = 0;
    along[cell] = residualStiffness * this.modulus[cell];
    intact[cell] = residualStiffness;
    this.band.keep(this.crackPairs);
    this.crackPairs += pairsInCell;
    if (this.factoredWithYields || !this.remove(cell, pairsInCell)) this.factor();
  }

  /** Leaves the displacements in the arrays' `solution`. */
  solve(): void {
    this.band.solve();
  }

  private remove(cell: number, pairs: number): boolean {
    for (let part = 0; part < pairs; part++)
      if (!this.band.remove(cell * this.model.pairsInCell + part)) return false;
    return true;
  }

  private factor(): void {
    this.model.assemble();
    this.band.factor(this.model.load);
    this.factoredWithYields = this.yielded.length > 0;
    this.crackPairs = 0;
  }
}
