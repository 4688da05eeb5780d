import { numberFormats } from '../base/numbers';
import { text, type Language, type Text } from '../base/text';
import { bendingOfTensile } from '../products/kit/joint-text';
import type { Entry, SearchResult } from './result';
import { zonesInWords } from './study';
import { basisNames, searchWords } from './words';

export interface EntryColumn {
  title: string;
  /** Takes the title's place where there is little room. */
  symbol?: string;
  unit?: string;
  words?: boolean;
  /** For a spreadsheet. */
  value(entry: Entry): string | number | null;
  cell(entry: Entry): string;
}

const bendingSymbol = 'f_{m,j,k}';

export const intervalOf = ({ confirmed, trial }: Entry) => (confirmed ?? trial)?.q05Interval;

/** The rows of a search's table: the front with the best few, or every limit. */
export const listed = ({ search, entries, front, best }: SearchResult): Entry[] =>
  search.split
    ? entries
    : entries.filter((entry) => [...front, ...best].some(({ index }) => index === entry.index));

/** The columns of a table of candidates, wherever it is shown. */
export function entryColumns({ search }: SearchResult, language: Language): EntryColumn[] {
  const { number } = numberFormats(language);
  const words = (title: Text, value: (entry: Entry) => string): EntryColumn => ({
    title: title[language],
    words: true,
    value,
    cell: value,
  });
  const figure = (
    title: Text,
    unit: string,
    decimals: number,
    of: (entry: Entry) => number | null | undefined,
  ) => ({
    title: title[language],
    unit,
    value: (entry: Entry) => of(entry) ?? null,
    cell: (entry: Entry) => number(of(entry), decimals),
  });
  const joints = (title: Text, symbol: string, of: (tensile: number) => number): EntryColumn => ({
    ...figure(title, 'N/mm²', 1, ({ jointStrength }) => jointStrength && of(jointStrength)),
    symbol,
  });
  return [
    words(text('Layup, from the tension face', 'Aufbau, vom Zugrand aus'), ({ zones }) =>
      search.split ? zones.map(({ lamellae }) => lamellae).join(' + ') : zonesInWords(zones),
    ),
    ...(search.split
      ? [
          figure(text('Limit', 'Grenze'), 'N/mm²', 0, ({ outer }) => outer?.limit),
          figure(text('Yield', 'Ausbeute'), '%', 0, ({ outer }) => outer && 100 * outer.share),
        ]
      : [
          joints(text('Joints in bending', 'Keilzinkenbiegefestigkeit'), bendingSymbol, bendingOfTensile),
          joints(text('Joints in tension', 'Keilzinkenzugfestigkeit'), 'f_{t,j,k}', (tensile) => tensile),
          figure(text('Cost', 'Kosten'), text('per m³', 'je m³')[language], 2, ({ cost }) => cost),
        ]),
    figure(searchWords.strength, 'N/mm²', 1, ({ values }) => values.strength),
    figure(text('from', 'von'), 'N/mm²', 1, (entry) => intervalOf(entry)?.[0]),
    figure(text('to', 'bis'), 'N/mm²', 1, (entry) => intervalOf(entry)?.[1]),
    figure(text('Modulus', 'E-Modul'), 'N/mm²', 0, ({ values }) => values.modulus),
    figure(text('Density', 'Rohdichte'), 'kg/m³', 0, ({ values }) => values.density),
    words(text('Basis', 'Grundlage'), ({ basis, verdict }) =>
      basis === 'confirmed' && verdict !== 'yes'
        ? text('not confirmed', 'nicht bestätigt')[language]
        : basisNames[basis][language],
    ),
  ];
}

const headingOf = ({ title, unit }: EntryColumn): string => (unit ? `${title} (${unit})` : title);

/** Every candidate, for a spreadsheet. */
export function searchTable(result: SearchResult, language: Language) {
  // Users' spreadsheets rely on the places of the other columns.
  const columns = entryColumns(result, language).toSorted(
    (a, b) => Number(a.symbol === bendingSymbol) - Number(b.symbol === bendingSymbol),
  );
  return {
    name: result.search.name,
    columns: columns.map(headingOf),
    rows: result.entries.map((entry) => columns.map((column) => column.value(entry))),
  };
}
