/** A user's text without the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Prints a value as JSON with `--json`, and otherwise in words. */
export function print({ json }: { json?: boolean }, value: unknown, inWords: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(value) : inWords()}\n`);
}

export const fixed = (value: number | null | undefined, decimals = 0): string =>
  value?.toFixed(decimals) ?? '-';

/** Rows in aligned columns: the first `textColumns` to the left, the others to the right. */
export function table(rows: string[][], textColumns = 1): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = cells[0].map((_, column) =>
    cells.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  const pad = (cell: string, column: number) =>
    column < textColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return cells.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

/** Shows a line of progress on a terminal's standard error; '' wipes it. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(line)}`);
}
