import type { Mesh } from '../../grid';
import { entryIndex } from '../kernel/band';
import type { LoadedKernel } from './kernel';
import { latticeOf } from './lattice';
import { assembleMode, modesOf, type Mode } from './modes';

/** Smaller entries are dropped, lest their products be subnormal, which some processors are slow with. */
const negligible = 1e-15;

const singles = (array: Float64Array) => new Float32Array(array.buffer, array.byteOffset, 2 * array.length);

function writeShapes({ arrays }: LoadedKernel, modes: Mode[], groups: number): void {
  const [toModes, fromModes] = [singles(arrays.toModes), singles(arrays.fromModes)];
  const entry = (part: number, to: number, from: number) =>
    16 * (part * groups + (to >> 2)) * groups + 4 * from + (to & 3);
  modes.forEach((shapes, mode) =>
    shapes.forEach((shape, part) =>
      shape.forEach((value, node) => {
        if (Math.abs(value) > 1e-9)
          toModes[entry(part, mode, node)] = fromModes[entry(part, node, mode)] = value;
      }),
    ),
  );
}

/**
 * Factors a whole beam of even timber, mode by mode across the width, and rounds the factors to single precision.
 * It serves every beam of a case, since knots and cracks change the stiffness only near themselves.
 */
export function writePreconditioner(
  loaded: LoadedKernel,
  mesh: Mesh,
  weights: number[],
  held: number[],
): void {
  const { kernel, arrays } = loaded;
  const { groups, band: shape } = latticeOf(mesh);
  const { band } = arrays;
  const modes = modesOf(mesh.strips);
  writeShapes(loaded, modes, groups);

  const factors = singles(arrays.factors);
  modes.forEach((mode, index) => {
    assembleMode(band, mesh, mode, weights, held);
    if (!kernel.factor(band.byteOffset, shape.tileRows, shape.reach))
      throw new Error('The stiffness matrix is not positive definite');
    // The diagonal is kept inverted, so a zero there keeps every step from moving a held unknown.
    for (const unknown of held) band[entryIndex(shape, unknown, unknown)] = 0;
    const first = 4 * (index >> 2) * band.length + (index & 3);
    for (let i = 0; i < band.length; i++)
      if (Math.abs(band[i]) > negligible) factors[first + 4 * i] = band[i];
  });

  const addresses = new Uint32Array(band.buffer, arrays.tileRows.byteOffset, groups * shape.tileRows);
  for (let row = 0; row < addresses.length; row++)
    addresses[row] = factors.byteOffset + 256 * row * (shape.reach + 1);
}
