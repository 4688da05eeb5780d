import { cellCount, type Mesh } from '../../grid';
import { clearBand, entryIndex, type BandKernel, type BandShape } from '../kernel/band';
import compiled from '../kernel/compiled/plane';
import { DamagedBand } from '../kernel/damaged-band';
import { loadKernel } from '../kernel/load';
import { updatedBandSizes } from '../kernel/updated-band';
import type { Loading } from '../loading';
import type { Elasticity, Response, Structure } from '../structure';
import { holdingStiffness, supportsAndLoad } from './supports';
import { pairsInCell, planeTerms } from './terms';

/** See kernel/assembly/plane.kernel.ts. */
interface PlaneKernel extends BandKernel {
  assemble(...addressesAndSizes: number[]): void;
  stresses(...addressesAndSizes: number[]): void;
}

function shapeOf({ columns, rows }: Mesh): BandShape {
  const unknowns = 2 * (columns + 1) * (rows + 1);
  return { unknowns, tileRows: Math.ceil(unknowns / 4), reach: Math.ceil((rows + 2) / 2) };
}

function sizesOf(mesh: Mesh) {
  const cells = cellCount(mesh);
  return { ...updatedBandSizes(shapeOf(mesh)), along: cells, intact: cells, stress: cells };
}

/** The most memory that the solver takes for this mesh. */
export const planeBytes = (mesh: Mesh): number =>
  8 * Object.values(sizesOf(mesh)).reduce((sum, size) => sum + size);

/** A beam in plane stress, one element a cell. */
export function planeStructure(mesh: Mesh, loading: Loading, elasticity: Elasticity): Structure {
  const { columns, rows, cellLength, lamellaThickness, stripWidth } = mesh;
  const shape = shapeOf(mesh);
  const { exports, arrays } = loadKernel(compiled, sizesOf(mesh));
  const kernel = exports as PlaneKernel;
  const { band, along, intact, stress, solution } = arrays;
  const { held, load } = supportsAndLoad(mesh, loading);

  const solver: DamagedBand = new DamagedBand(kernel, shape, arrays, {
    ...planeTerms(mesh, elasticity, (cell) => solver.modulus[cell]),
    pairsInCell,
    pairsAlongGrain: 1,
    load,
    along,
    intact,
    assemble() {
      clearBand(band, shape);
      kernel.assemble(
        band.byteOffset,
        shape.reach,
        columns,
        rows,
        along.byteOffset,
        intact.byteOffset,
        cellLength,
        lamellaThickness,
        stripWidth,
        elasticity.acrossGrain,
        elasticity.shear,
      );
      for (const unknown of held) band[entryIndex(shape, unknown, unknown)] = holdingStiffness;
    },
  });
  const response: Response = { stress, displacement: solution.subarray(0, shape.unknowns) };

  /** Turns the response to a movement of the grips into that to a force of 1. */
  function scaleToUnitForce(): void {
    let force = 0;
    for (let row = 0; row < rows; row++) force += stress[row * columns] * lamellaThickness * stripWidth;
    for (const values of [stress, solution]) for (let i = 0; i < values.length; i++) values[i] /= force;
  }

  return {
    begin: (modulus) => solver.begin(modulus),
    yield: (cell) => solver.yield(cell),
    crack: (cell) => solver.crack(cell),
    respond() {
      solver.solve();
      kernel.stresses(columns, rows, along.byteOffset, cellLength, solution.byteOffset, stress.byteOffset);
      if (loading.kind === 'tension') scaleToUnitForce();
      return response;
    },
  };
}
