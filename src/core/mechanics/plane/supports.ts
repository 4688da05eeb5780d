import type { Mesh } from '../../grid';
import type { Loading } from '../loading';
import { nodeLoads } from '../statics';

/** A spring so stiff, in N/mm, that it holds its unknown to the last digit. */
export const holdingStiffness = 1e30;

/**
 * The held unknowns and the load vector. A beam rests on its bottom corners and carries a total load of 1 on its
 * top face. A tension test has rigid grips at both ends, which move 1 mm apart.
 */
export function supportsAndLoad(mesh: Mesh, loading: Loading): { held: number[]; load: Float64Array } {
  const { columns, rows } = mesh;
  const along = (column: number, row: number) => 2 * (column * (rows + 1) + row);
  const load = new Float64Array(along(columns + 1, 0));
  const held = [along(0, 0), along(0, 0) + 1, along(columns, 0) + 1];
  if (loading.kind === 'tension')
    for (let row = 0; row <= rows; row++) {
      held.push(along(0, row), along(columns, row));
      load[along(columns, row)] = holdingStiffness;
    }
  else nodeLoads(mesh, loading).forEach((force, column) => (load[along(column, rows) + 1] = -force));
  return { held, load };
}
