import { markOf, numeralOf } from './numbers';
import { filled, type Cell, type Row } from './sheet';

const alwaysSummary =
  /^((zwischen|gesamt|teil)?(summe|ergebnis)|(sub|grand )?totals?|sum|gesamt|mittelwerte?|durchschnitt|mean|average|standardabweichung|standard deviation|variationskoeffizient)(?![\p{L}\d-])/iu;

/** These may also be the name of a piece or a group. */
const perhapsSummary =
  /^(n|s|v|x̄|ø|mw|avg|sd|std\.? ?(dev|abw)?|stabw|cov|cv|vk|min(imum)?|max(imum)?|mittel|median|anzahl|count|(5 ?%.?)?(quantil|fraktil)\w*)[.:]?( ?[[(].*| ?=)?$/i;

/** In pieces lettered A to S, the last is no standard deviation. */
const follows = (label: string, before: string) =>
  label.length === 1 && before.length === 1 && label.charCodeAt(0) === before.charCodeAt(0) + 1;

function valueOf(cell: Cell = ''): number {
  const numeral = numeralOf(cell);
  return numeral ? numeral[markOf(numeral) ?? 'point'] : NaN;
}

/** Whether a row without a label holds the sums of the rows above it or, after a gap, their means. */
function sumsUp(row: Row, above: Row[], numeric: number[]): boolean {
  const columns = numeric.filter((column) => !Number.isNaN(valueOf(row.cells[column])));
  if (above.length < 3 || columns.length === 0 || columns.length < filled(row.cells).length) return false;
  const setOff = row.line > above[above.length - 1].line + 1;
  return columns.every((column) => {
    const values = above.map(({ cells }) => valueOf(cells[column])).filter((value) => !Number.isNaN(value));
    const sum = values.reduce((total, value) => total + value, 0);
    const near = (figure: number) => Math.abs(valueOf(row.cells[column]) / figure - 1) < 0.002;
    return values.length >= 3 && (near(sum) || (setOff && near(sum / values.length)));
  });
}

/** The rows that hold sums, means and the like of the other rows. */
export function summaryRows(rows: Row[], numeric: number[]): Set<Row> {
  const label = (row: Row) => String(filled(row.cells)[0]);
  const found = new Set(rows.filter((row) => alwaysSummary.test(label(row))));
  const records = rows.filter((row) => !found.has(row));
  const labelledOnce = (row: Row) =>
    records.findIndex((other) => label(other) === label(row)) === records.length - 1;
  for (let last = records.at(-1); last; last = records.at(-1)) {
    const lettered = records.length > 1 && follows(label(last), label(records[records.length - 2]));
    const labelled = perhapsSummary.test(label(last)) && labelledOnce(last) && !lettered;
    if (!labelled && !sumsUp(last, records.slice(0, -1), numeric)) break;
    found.add(last);
    records.pop();
  }
  return found;
}
