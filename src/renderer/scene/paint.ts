/** What has become of a cell. It travels to the shader as the fourth byte of the cell's colour. */
export const cellStates = { whole: 0, yielded: 1, cracked: 2, crushed: 3 } as const;

export const crackColour = '#e0182d';

/** How the cells look at one moment. */
export interface Paint {
  /** Four bytes a cell: red, green, blue and its state. */
  colours: Uint8Array;
  /** Draws grain in place of the colours. */
  isWood: boolean;
  picked: number | null;
}
