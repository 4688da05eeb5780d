import { refuse } from '../../errors';
import { cellCount, type Mesh } from '../../grid';
import { localized } from '../../text';
import { cellLength } from '../../timber/segment/recipe';
import { trapezoidOf } from '../../timber/segment/trapezoid';
import type { Layout } from '../product';
import { snapTest } from '../test';
import { assumptionsOf } from './assumptions';
import type { SegmentInput } from './schema';
import { warningsOf } from './warnings';

/** A third more than the largest published section, 1,800 × 669 mm. */
export const mostCells = 104_000;
const mostColumns = 400;

/** EN 408: the free length of a tension test is nine times the larger side of the section. */
const sidesInFreeLength = 9;

function zonesOf({ section: { lamellae }, production: { knotLimit } }: SegmentInput): Layout['zones'] {
  if (!knotLimit) return [{ grade: 'SLH', lamellae }];
  const grade = `SLH ≤ ${knotLimit.width} mm`;
  const core = lamellae - 2 * knotLimit.lamellae;
  if (core <= 0) return [{ grade, lamellae }];
  const outer = { grade, lamellae: knotLimit.lamellae };
  return [outer, { grade: `SLH > ${knotLimit.width} mm`, lamellae: core }, outer];
}

function checkSize(mesh: Mesh, input: SegmentInput): void {
  if (mesh.columns > mostColumns)
    refuse(
      input.test.span === undefined ? 'section.lamellae' : 'test.span',
      localized({
        en: (n) => `the span must be at most ${n(mostColumns * cellLength)} mm`,
        de: (n) => `die Stützweite darf höchstens ${n(mostColumns * cellLength)} mm sein`,
      }),
    );
  if (cellCount(mesh) > mostCells)
    refuse(
      'section',
      localized({
        en: (n) => `this beam has ${n(cellCount(mesh))} cells; the limit is ${n(mostCells)}`,
        de: (n) => `dieser Träger hat ${n(cellCount(mesh))} Zellen; die Grenze ist ${n(mostCells)}`,
      }),
    );
}

export function segmentLayout(input: SegmentInput): Layout {
  const { lamellae: rows, strips, lamellaThickness } = input.section;
  const { stripWidth } = trapezoidOf(lamellaThickness);
  const depth = rows * lamellaThickness;
  const freeLength = Math.round((sidesInFreeLength * Math.max(depth, strips * stripWidth)) / cellLength);
  const span = input.test.span ?? (input.test.kind === 'tension' ? freeLength * cellLength : undefined);
  const { columns, loading, warnings } = snapTest({ ...input.test, span }, depth, cellLength);
  const mesh = { columns, rows, strips, cellLength, lamellaThickness, stripWidth };
  checkSize(mesh, input);
  return {
    mesh,
    loading,
    zones: zonesOf(input),
    warnings: [...warnings, ...warningsOf(input)],
    assumptions: assumptionsOf(input),
    workerBytes: 100e6 + 10e3 * cellCount(mesh),
  };
}
