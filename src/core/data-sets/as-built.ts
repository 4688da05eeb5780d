import { InputError, refuse, type Problem } from '../base/errors';
import type { Text } from '../base/text';
import type { MeasuredBoard } from '../products/glulam/timber/grades/schema';
import type { KnownLamella } from '../products/glulam/timber/layup-schema';
import { cellLength } from '../products/glulam/timber/material/schema';
import type { DataSet } from './data-set';
import { allRows } from './groups';
import { measuredBoardsOf, usualStaticToDynamic } from './measured-boards';
import { seriesFor, seriesOf } from './series';

const isCount = (value: number | null | undefined): value is number =>
  Number.isInteger(value) && Number(value) >= 1;

interface Entry {
  line: number;
  at: number;
  isJoint: boolean;
  knotRatio?: number;
  board: Omit<MeasuredBoard, 'largestKnotRatio'>;
}

const columnOf = (at: number) => Math.floor(at / cellLength);

/** A board's values may stand in any of its rows, in all of them, or in the row of the joint at which it begins. */
function boardsOf(
  entries: Entry[],
  joints: number[] | undefined,
  complain: (line: number, text: Text) => void,
) {
  const boards = new Map<number, KnownLamella['boards'][number]>();
  const given = entries.filter(({ board }) => Object.keys(board).length > 0);
  const last = entries.reduce((most, { at }) => Math.max(most, at), 0);
  for (const { line, board, isJoint, at: place } of given.sort(
    (a, b) => Number(a.isJoint) - Number(b.isJoint),
  )) {
    const at = isJoint ? place + cellLength : place;
    const key = joints?.filter((joint) => columnOf(joint) < columnOf(at)).length ?? columnOf(at);
    const before = boards.get(key);
    const same = (other: Entry['board']) =>
      (['density', 'dynamicModulus'] as const).every(
        (name) => !other[name] || !board[name] || other[name] === board[name],
      );
    const previous = boards.get(key - 1);
    if (isJoint && (before || (place === last && previous && same(previous)))) continue;
    if (before && !same(before))
      complain(line, {
        en: 'its board already has another density or modulus. Is a joint missing?',
        de: 'ihr Brett hat schon eine andere Rohdichte oder einen anderen E-Modul. Fehlt eine Keilzinkenverbindung?',
      });
    boards.set(key, { at, ...board, ...before });
  }
  return [...boards.values()].sort((a, b) => a.at - b.at);
}

/**
 * The `knownLamellae` of a study, from rows that each say something of one place in one lamella. A lamella with
 * any KAR has no other knots; where the table has a column of joints, no lamella in it has other joints.
 * A value that cannot be used is refused: left out, a knot would turn into clear wood.
 */
export function knownLamellaeOf(dataSet: DataSet, staticToDynamic = usualStaticToDynamic()): KnownLamella[] {
  const all = seriesOf(dataSet);
  const [lamellae, positions, cells] = (['lamella', 'position', 'cell'] as const).map((quantity) =>
    seriesFor(all, quantity),
  );
  if (!lamellae || !(positions ?? cells))
    refuse('', {
      en: 'A beam as built needs a column for the lamella, and one for the place or the cell',
      de: 'Ein ausgeführter Träger braucht eine Spalte für die Lamelle und eine für den Ort oder die Zelle',
    });
  const joints = dataSet.columns.find(({ quantity }) => quantity === 'joint')?.values;
  const { boards } = measuredBoardsOf(dataSet, allRows(dataSet), staticToDynamic);
  const problems: Problem[] = [];
  const complain = (line: number, { en, de }: Text) =>
    problems.push({ place: '', message: { en: `Line ${line}: ${en}`, de: `Zeile ${line}: ${de}` } });

  const mapped = dataSet.columns.filter(({ quantity }) => quantity).map(({ name }) => name);
  for (const { line, column, text } of dataSet.flags.filter((flag) => mapped.includes(flag.column)))
    complain(line, {
      en: `"${text}" cannot be used as ${column}`,
      de: `„${text}“ ist als ${column} nicht verwendbar`,
    });
  for (const { line } of dataSet.leftOut.filter(({ reason }) => reason === 'extra-fields'))
    complain(line, { en: 'it has more fields than the header', de: 'sie hat mehr Felder als die Kopfzeile' });

  const entries = new Map<number, Entry[]>();
  let number: number | null = null;
  dataSet.lines.forEach((line, row) => {
    // Below a merged cell, the lamella's number is not repeated.
    number = lamellae.values[row] ?? number;
    if (!isCount(number))
      return complain(line, {
        en: 'the lamella must be a whole number from 1',
        de: 'die Lamelle muss eine ganze Zahl ab 1 sein',
      });
    const cell = cells?.values[row];
    const at = positions?.values[row] ?? (isCount(cell) ? (cell - 0.5) * cellLength : null);
    if (at === null)
      return complain(line, { en: 'the place or the cell is missing', de: 'der Ort oder die Zelle fehlt' });
    const { largestKnotRatio: knotRatio, ...board } = boards[row];
    const entry = { line, at, knotRatio, board, isJoint: joints?.[row] === true };
    if (!entries.get(number)?.push(entry)) entries.set(number, [entry]);
  });

  const known = [...entries].map(([lamella, all]): KnownLamella => {
    const jointPlaces = joints && all.filter(({ isJoint }) => isJoint).map(({ at }) => at);
    const knots = all.flatMap(({ at, knotRatio }) => (knotRatio ? { at, knotRatio } : []));
    return {
      lamella,
      boards: boardsOf(all, jointPlaces, complain),
      ...(jointPlaces && { joints: jointPlaces }),
      ...(all.some(({ knotRatio }) => knotRatio !== undefined) && { knots }),
    };
  });
  if (problems.length > 0) throw new InputError(problems.slice(0, 50));
  return known.sort((a, b) => a.lamella - b.lamella);
}

/** EN 408 asks for a span of 18 depths; lamellae are 30 mm thick by default. */
export const proposedThickness = 30;
const spanPerLamella = 18 * proposedThickness;

/** A beam that holds the table. Its span is that of the cells, or the farthest place rounded up to whole thirds. */
export function proposedBeam(dataSet: DataSet): { span: number; lamellae: number } {
  const all = seriesOf(dataSet);
  const highest = (quantity: 'position' | 'cell' | 'lamella') =>
    seriesFor(all, quantity)?.values.reduce((most: number, value) => Math.max(most, value ?? 0), 0) ?? 0;
  const step = 3 * cellLength;
  const span = Math.max(highest('cell') * cellLength, Math.ceil(highest('position') / step) * step);
  return { span, lamellae: Math.max(highest('lamella'), Math.round(span / spanPerLamella), 3) };
}
