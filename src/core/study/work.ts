import { cellCount, type Mesh } from '../grid';

/** Roughly what a beam of this mesh costs, in reference beams (72 × 20 cells). For time estimates only. */
export function relativeWork(mesh: Mesh): number {
  const cells = cellCount(mesh) / 1440;
  if (mesh.strips === 1 && mesh.lamellaThickness < 90) return cells * (0.35 + 0.65 * (mesh.rows / 20) ** 2);
  return 15 * cells * (1 + cells) ** 0.6;
}
