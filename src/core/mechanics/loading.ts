/** How a beam is loaded, on its mesh. `loadColumns` are node columns, from 0 to the number of columns. */
export type Loading =
  | { kind: 'four-point'; loadColumns: [number, number] }
  | { kind: 'three-point'; loadColumns: [number] }
  | { kind: 'uniform' }
  | { kind: 'tension' };
