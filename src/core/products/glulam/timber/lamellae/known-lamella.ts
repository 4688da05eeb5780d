import { refuse } from '../../../../base/errors';
import { text } from '../../../../base/text';
import type { KnownBoard } from '../boards/board-source';
import type { KnownLamella } from '../layup-schema';
import { cellLength } from '../material/schema';

/** A lamella of a beam as built, on the cell grid. */
export interface KnownRow {
  joints: number[] | undefined;
  knotRatio: Float64Array | undefined;
  boards: { column: number; values: KnownBoard }[];
}

function knownRow({ joints, boards, knots }: KnownLamella, columns: number, place: string): KnownRow {
  const span = columns * cellLength;
  const columnAt = (at: number, field: string): number => {
    if (at <= span) return Math.min(Math.floor(at / cellLength), columns - 1);
    refuse(
      `${place}.${field}`,
      text(
        'lies beyond the span of {span, number} mm',
        'liegt außerhalb der Stützweite von {span, number} mm',
        { span },
      ),
    );
  };

  const jointColumns = joints?.map((at, index) => columnAt(at, `joints.${index}`)).sort((a, b) => a - b);
  if (jointColumns?.some((column, index) => column - jointColumns[index - 1] < 2))
    refuse(`${place}.joints`, {
      en: 'two joints need at least one cell of 150 mm between them',
      de: 'zwischen zwei Keilzinkenverbindungen muss mindestens eine Zelle von 150 mm liegen',
    });

  const knotRatio = knots && new Float64Array(columns);
  knots?.forEach((knot, index) => {
    const column = columnAt(knot.at, `knots.${index}.at`);
    if (knotRatio) knotRatio[column] = Math.min(knotRatio[column] + knot.knotRatio, 1);
  });

  const named = new Set<number>();
  const placed = boards.map(({ at, ...values }, index) => {
    const column = columnAt(at, `boards.${index}.at`);
    const board = jointColumns?.filter((joint) => joint < column).length ?? -1 - column;
    if (named.has(board))
      refuse(`${place}.boards.${index}.at`, {
        en: 'lies in a board that is already given',
        de: 'liegt in einem Brett, das schon angegeben ist',
      });
    named.add(board);
    return { column, values };
  });
  return { joints: jointColumns, knotRatio, boards: placed };
}

/** What is known of each row. Refuses lamellae and places that the beam does not have. */
export function knownRowsOf(
  lamellae: KnownLamella[],
  rows: number,
  columns: number,
): (KnownRow | undefined)[] {
  const known = new Array<KnownRow | undefined>(rows).fill(undefined);
  lamellae.forEach((lamella, index) => {
    const place = `knownLamellae.${index}`;
    if (lamella.lamella > rows)
      refuse(`${place}.lamella`, {
        en: `the beam has only ${rows} lamellae`,
        de: `der Träger hat nur ${rows} Lamellen`,
      });
    if (known[lamella.lamella - 1])
      refuse(`${place}.lamella`, { en: 'is given twice', de: 'ist doppelt angegeben' });
    known[lamella.lamella - 1] = knownRow(lamella, columns, place);
  });
  return known;
}

/** What is known of the board between the joints in two columns. A joint's cell counts to the board before it. */
export function knownBoardOf(
  { boards, knotRatio }: KnownRow,
  before: number,
  after: number,
): KnownBoard | undefined {
  const values = boards.find(({ column }) => column > before && column <= after)?.values;
  if (!knotRatio) return values;
  const knotRatios = Float64Array.from(
    { length: after - before - 1 },
    (_, cell) => knotRatio[before + 1 + cell] ?? 0,
  );
  return { ...values, knotRatios };
}
