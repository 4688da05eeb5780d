import { refuse } from '../errors';
import type { Table, TableColumn } from '../tables/table';
import { findColumn } from './find-column';
import type { ImportOptions } from './options';
import { quantities, quantitiesOf, quantityOf, wordsOf, type Kind, type Quantity } from './quantities';
import { gridColumns } from './reshape';

/** A first guess from the headers, and then the file's name. */
export function guessKind(table: Table, fileName: string): Kind {
  const found = table.columns.map(({ name, unit }) => quantityOf(name, unit));
  const has = (...some: Quantity[]) => some.some((quantity) => found.includes(quantity));
  if (has('lamella') && (has('position', 'cell') || gridColumns(table).length > 0)) return 'as-built';
  if (has('knotRatio')) return 'boards';
  const words = [...table.columns.map(({ name }) => name), fileName].map(wordsOf).join(' ');
  const firstNamed = /(keilzink|joint|\bkzv?\b|\bf ?[mt] ?j\b)|(trager|beam|\bbsh\b|glulam|\bf ?m ?g\b)/.exec(
    words,
  );
  return !firstNamed ? 'boards' : firstNamed[1] ? 'joints' : 'beams';
}

/** Gives each quantity to one column at most: as the user says, or else to the first whose header names it. */
export function mapColumns(
  columns: TableColumn[],
  kind: Kind,
  chosen: ImportOptions['map'] = {},
): (Quantity | null)[] {
  const meanings = new Map(
    Object.entries(chosen).map(([name, quantity]) => [findColumn(columns, name), quantity]),
  );
  const taken = new Set<Quantity>();
  for (const quantity of meanings.values()) {
    if (quantity === 'other') continue;
    const { en, de } = quantities[quantity].name;
    if (taken.has(quantity))
      refuse('', { en: `Only one column can be "${en}"`, de: `Nur eine Spalte kann „${de}“ sein` });
    taken.add(quantity);
  }
  return columns.map((column) => {
    const said = meanings.get(column);
    if (said) return said === 'other' ? null : said;
    const quantity = quantityOf(column.name, column.unit, quantitiesOf(kind));
    // A board or a beam that broke in the wood is a result; only a joint that did so is censored.
    const placeOnly = quantity === 'censored' && kind !== 'joints' && /ort|place|location/i.test(column.name);
    if (!quantity || taken.has(quantity) || placeOnly) return null;
    taken.add(quantity);
    return quantity;
  });
}
