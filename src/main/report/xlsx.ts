import writeExcelFile from 'write-excel-file/node';
import { mostSheetRows, type Cell, type Table } from '@core/report/table';

const longestCell = 32_767;
const longestSheetName = 31;

function write(cell: Cell) {
  // Typed as a string, a text is never taken for a formula.
  if (typeof cell === 'string') return { type: String, value: cell.slice(0, longestCell) };
  return cell !== null && Number.isFinite(cell) ? cell : null;
}

function sheetName(name: string, ending: string): string {
  const allowed = name.replace(/[\\/?*[\]:'\p{Cc}]+/gu, ' ').trim() || 'Glulab';
  return allowed.slice(0, longestSheetName - ending.length).replace(/\p{Surrogate}/gu, '') + ending;
}

/** A table with more rows than Excel takes goes on over further sheets. */
function sheetsOf({ name, columns, rows }: Table) {
  const count = Math.max(Math.ceil(rows.length / mostSheetRows), 1);
  const header = columns.map((value) => ({ type: String, value, fontWeight: 'bold' as const, wrap: true }));
  const widths = columns.map((title, column) => {
    const texts = rows.slice(0, 200).map((row) => (typeof row[column] === 'string' ? row[column].length : 0));
    return { width: Math.min(Math.max(Math.min(title.length, 22), 10, ...texts) + 2, 70) };
  });
  return Array.from({ length: count }, (_, part) => ({
    sheet: sheetName(name, count > 1 ? ` ${part + 1}` : ''),
    data: [
      header,
      ...rows.slice(part * mostSheetRows, (part + 1) * mostSheetRows).map((row) => row.map(write)),
    ],
    columns: widths,
    stickyRowsCount: 1,
  }));
}

/** A workbook with a sheet for each table. */
export const xlsxOf = (tables: Table[]): Promise<Uint8Array> =>
  writeExcelFile(tables.flatMap(sheetsOf)).toBuffer();
