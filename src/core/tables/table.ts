import { refuse } from '../errors';
import { findHeader, hasNumber, isUnitRow, knownNames, numberColumns, type Knows } from './header';
import { columnLetter, filled, widthOf, type Cell, type Delimiter, type Row, type Sheet } from './sheet';
import { summaryRows } from './summary-rows';
import { splitUnit, unitNamed } from './units';

export const rowReasons = [
  'above-header',
  'repeated-header',
  'summary',
  'extra-fields',
  'other-table',
  'no-number',
] as const;

export interface LeftOutRow {
  line: number;
  reason: (typeof rowReasons)[number];
  /** The start of the row. */
  text: string;
}

export interface TableColumn {
  /** Unique: the header, or the column's letter where there is none. */
  name: string;
  letter: string;
  /** From the header or a row of units. */
  unit?: string;
  cells: Cell[];
}

/** The records of a sheet. Each filled row is a record, the header, the units, or in `leftOut`. */
export interface Table {
  /** 0 where there is no header. */
  headerLine: number;
  lines: number[];
  columns: TableColumn[];
  leftOut: LeftOutRow[];
  /** Records of a text file that have fewer fields than the header. */
  shortLines: number[];
  delimiter?: Delimiter;
}

function headerAt(rows: Row[], line: number): number {
  const index = rows.findIndex((row) => row.line === line);
  if (index < 0 && line > 0)
    refuse('', {
      en: `Line ${line} is empty, so it cannot be the header`,
      de: `Zeile ${line} ist leer und kann nicht die Kopfzeile sein`,
    });
  return index;
}

function columnsOf(records: Row[], header?: Row, above?: Row, units?: Row): TableColumn[] {
  const taken = new Set<string>();
  return Array.from({ length: widthOf(header ? [header, ...records] : records) }, (_, i) => {
    const letter = columnLetter(i);
    const cells = records.map((row) => row.cells[i] ?? '');
    // A name in cells merged over two rows stands in the upper one.
    const written = String(header?.cells[i] ?? '') || String(above?.cells[i] ?? '');
    if (!written && filled(cells).length === 0) return [];
    let name = written.slice(0, 200) || letter;
    while (taken.has(name)) name += ` (${letter})`;
    taken.add(name);
    return { name, letter, unit: unitNamed(String(units?.cells[i] ?? '')) ?? splitUnit(written).unit, cells };
  }).flat();
}

/** Finds the header and the records. `headerLine` overrides the search; 0 says that there is no header. */
export function tableOf({ rows, delimiter }: Sheet, knows: Knows, headerLine?: number): Table {
  const numeric = numberColumns(rows);
  const at = headerLine === undefined ? findHeader(rows, numeric, knows) : headerAt(rows, headerLine);
  const header: Row | undefined = rows[at];
  const units = isUnitRow(rows[at + 1]) ? rows[at + 1] : undefined;
  const body = rows.slice(at + (units ? 2 : 1));

  const words = (row: Row) => filled(row.cells).join(' | ');
  const headings = [header, units].map((row) => row && words(row).toLowerCase());
  const repeats = (row: Row) => headings.includes(words(row).toLowerCase());
  const otherTable = body.find(
    (row) => header && !hasNumber(row) && !repeats(row) && knownNames(row, numeric, knows) > 0,
  );
  const own = body.filter((row) => row.line < (otherTable?.line ?? Infinity));
  const summaries = summaryRows(own.filter(hasNumber), numeric);
  const fields = header && delimiter ? header.cells.length : undefined;

  function reasonFor(row: Row): LeftOutRow['reason'] | undefined {
    if (header && row.line < header.line) return 'above-header';
    if (otherTable && row.line >= otherTable.line) return 'other-table';
    if (repeats(row)) return 'repeated-header';
    if (summaries.has(row)) return 'summary';
    if (fields && widthOf([row]) > fields) return 'extra-fields';
    if (!hasNumber(row) && filled(row.cells).length < 2) return 'no-number';
  }
  const records: Row[] = [];
  const leftOut: LeftOutRow[] = [];
  for (const row of [...rows.slice(0, Math.max(at, 0)), ...body]) {
    const reason = reasonFor(row);
    if (reason) leftOut.push({ line: row.line, reason, text: words(row).slice(0, 100) });
    else records.push(row);
  }

  const overlong = leftOut.filter((row) => row.reason === 'extra-fields');
  if (overlong.length > 0.2 * own.length && overlong.length > 1)
    refuse('', {
      en: `Line ${overlong[0].line} and others have more fields than the header in line ${header.line}. Is a column's name missing, or is the delimiter also the decimal mark?`,
      de: `Zeile ${overlong[0].line} und weitere haben mehr Felder als die Kopfzeile in Zeile ${header.line}. Fehlt ein Spaltenname, oder ist das Trennzeichen auch das Dezimalzeichen?`,
    });
  if (!records.some(hasNumber))
    refuse('', { en: 'The table has no row with numbers', de: 'Die Tabelle hat keine Zeile mit Zahlen' });

  const above = rows[at - 1];
  const merged = above?.line === header?.line - 1 && filled(above.cells).length > 1 ? above : undefined;
  const named = header && delimiter ? widthOf([header]) : 0;
  return {
    headerLine: header?.line ?? 0,
    lines: records.map((row) => row.line),
    columns: columnsOf(records, header, merged, units),
    leftOut,
    shortLines: records.filter((row) => row.cells.length < named).map((row) => row.line),
    delimiter,
  };
}
