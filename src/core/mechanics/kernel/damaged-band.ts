import { residualStiffness } from '../structure';
import type { UpdatedBand } from './updated-band';

/** A mesh whose stiffness is a band. Pair `part` of a cell has the key `cell × pairsInCell + part`; the first is its stiffness along the grain. */
export interface BandModel {
  pairsInCell: number;
  /** Each cell's modulus along the grain while it is whole. */
  modulus: Float64Array;
  /** Each cell's present modulus along the grain, and the share it has of its other moduli. */
  along: Float64Array;
  intact: Float64Array;
  /** Assembles the band from `along` and `intact`, factors it, and starts the updates afresh. */
  factor(): void;
}

/** Follows yields and cracks by updates to one factorisation, and factors again only when an update will not do. */
export class DamagedBand {
  private readonly yielded: number[] = [];
  private factoredWithYields = false;
  private crackPairs = 0;

  constructor(
    private readonly band: UpdatedBand,
    private readonly model: BandModel,
  ) {}

  begin(modulus: Float64Array): void {
    this.model.modulus.set(modulus);
    this.model.along.set(modulus);
    this.model.intact.fill(1);
    this.yielded.length = 0;
    this.factor();
  }

  yield(cell: number): void {
    this.yielded.push(cell);
    this.model.along[cell] = residualStiffness * this.model.modulus[cell];
    if (!this.remove(cell, 1)) this.factor();
  }

  crack(cell: number): void {
    const { along, intact, pairsInCell } = this.model;
    for (const other of this.yielded) along[other] = this.model.modulus[other];
    this.yielded.length = 0;
    along[cell] = residualStiffness * this.model.modulus[cell];
    intact[cell] = residualStiffness;
    this.band.keep(this.crackPairs);
    this.crackPairs += pairsInCell;
    if (this.factoredWithYields || !this.remove(cell, pairsInCell)) this.factor();
  }

  private remove(cell: number, pairs: number): boolean {
    for (let part = 0; part < pairs; part++)
      if (!this.band.remove(cell * this.model.pairsInCell + part)) return false;
    return true;
  }

  private factor(): void {
    this.model.factor();
    this.factoredWithYields = this.yielded.length > 0;
    this.crackPairs = 0;
  }
}
