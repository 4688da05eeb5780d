import Papa from 'papaparse';
import { refuse } from '../errors';
import { checkExtent, checkLimit } from './limits';
import { isNumber, numeralOf } from './numbers';
import { Ambiguity } from './question';
import {
  delimiterNames,
  delimiters,
  filled,
  tidy,
  widthOf,
  type Delimiter,
  type Row,
  type Sheet,
} from './sheet';

/** Excel keeps text such as 1.10 from becoming a number by writing ="1.10". */
const unwrapped = (cell: string) => (cell.startsWith('="') && cell.endsWith('"') ? cell.slice(2, -1) : cell);

function split(
  text: string,
  delimiter: Delimiter,
  mostRows: number,
  onRow?: (count: number, row: Row) => void,
) {
  // Without a delimiter, a character that no table has stands in for one.
  const mark = delimiter === 'none' ? '\uffff' : delimiters[delimiter];
  const trimmed =
    delimiter === 'space'
      ? text.replace(/ +/g, ' ').replace(/^ | $/gm, '')
      : text.replace(new RegExp(`(^|[${mark}]) +"`, 'gm'), '$1"');
  const rows: Row[] = [];
  let line = 1;
  let badQuoteLine: number | undefined;
  Papa.parse<string[]>(trimmed, {
    delimiter: mark,
    newline: '\n',
    step({ data, errors }, parser) {
      if (errors.length > 0) badQuoteLine ??= line;
      const cells = data.map((cell) => unwrapped(tidy(cell)));
      const row = { line, cells };
      if (filled(cells).length > 0) {
        rows.push(row);
        onRow?.(rows.length, row);
      }
      line += data.join('').split('\n').length;
      if (rows.length >= mostRows) parser.abort();
    },
  });
  return { rows, badQuoteLine };
}

/** How well a delimiter parts the first rows: into equally many fields, of which many are numbers. */
function merit(rows: Row[]): number {
  const counts = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  const usual = counts[counts.length >> 1];
  if (!(usual > 1)) return 0;
  return rows.filter(({ cells }) => cells.length > 1 && cells.some(isNumber)).length / rows.length;
}

/** "35,2" alone on each line is one column with a decimal comma, or two columns. */
function commaOrNone(lines: Row[]): Delimiter {
  const texts = lines.map(({ cells }) => String(cells[0]));
  const numerals = texts.map(numeralOf);
  const first = numerals.findIndex(Boolean);
  if (first < 0 || numerals.slice(first).filter(Boolean).length < 0.8 * (texts.length - first))
    return 'comma';
  if (first > 0) return /,/.test(texts[first - 1].replace(/\bf_?[a-z](,\w)+/gi, '')) ? 'comma' : 'none';
  if (texts.some((text) => !text.includes(','))) return 'none';
  throw new Ambiguity({
    option: 'delimiter',
    message: {
      en: `Line ${lines[0].line}: "${texts[0]}" is one number (delimiter: none) or two (delimiter: comma)`,
      de: `Zeile ${lines[0].line}: „${texts[0]}“ ist eine Zahl (kein Trennzeichen) oder zwei (Trennzeichen: Komma)`,
    },
    choices: ['none', 'comma'],
  });
}

function detectDelimiter(text: string): Delimiter {
  const start = text.slice(0, 500_000);
  const rowsWith = (delimiter: Delimiter) => split(start, delimiter, 200).rows;
  // In the order of trust: a comma or a space may also stand inside a number.
  const merits = delimiterNames.map((delimiter) => merit(rowsWith(delimiter)));
  const best = Math.max(...merits);
  const found = delimiterNames.find((_, i) => merits[i] > 0.5 * best) ?? 'none';
  const numberShare = (delimiter: Delimiter) => {
    const cells = rowsWith(delimiter).flatMap((row) => filled(row.cells));
    return cells.filter(isNumber).length / cells.length;
  };
  // As in "1 35,2", where the comma would leave "1 35".
  if (found === 'comma' && merit(rowsWith('space')) >= best && numberShare('space') > numberShare('comma'))
    return 'space';
  if (found === 'comma') return commaOrNone(rowsWith('none'));
  if (found !== 'space') return found;
  const lines = rowsWith('none');
  return lines.filter(({ cells }) => isNumber(cells[0])).length >= lines.length / 2 ? 'none' : 'space';
}

/** Reads CSV, TSV or the text that a spreadsheet puts on the clipboard. */
export function readDelimited(text: string, chosen?: Delimiter): Sheet {
  checkLimit('bytes', text.length);
  // CR CR LF is one line end: Python's csv module writes it on Windows.
  const lines = text
    .replace(/^\ufeff/, '')
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replace(/^```\w*$/gm, '');
  const declaration = /^"?sep=(.)"?$/im.exec(lines.slice(0, 8));
  const body = lines.slice(declaration?.[0].length);
  const declared = delimiterNames.find((name) => delimiters[name] === declaration?.[1]);
  const delimiter = chosen ?? declared ?? detectDelimiter(body);

  let width = 0;
  const { rows, badQuoteLine } = split(body, delimiter, Infinity, (count, row) => {
    width = Math.max(width, widthOf([row]));
    checkExtent(count, width);
  });
  if (badQuoteLine !== undefined)
    refuse('', {
      en: `Line ${badQuoteLine}: a field opens with a quotation mark (") but does not close with one`,
      de: `Zeile ${badQuoteLine}: Ein Feld beginnt mit einem Anführungszeichen ("), endet aber nicht damit`,
    });
  return { name: '', rows, delimiter };
}
