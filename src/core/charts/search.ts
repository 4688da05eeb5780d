import { numberFormats } from '../base/numbers';
import { text, type Language, type Text } from '../base/text';
import { intervalOf } from '../search/columns';
import type { Entry, SearchResult } from '../search/result';
import { requiredBy } from '../search/verdict';
import { basisNames, layupInWords, searchWords } from '../search/words';
import type { Chart, Point, Series } from './chart';

export type EntryPoint = Point & { entry: Entry };

/** Strength against cost, or against the yield of a grading limit. */
export function searchChart(result: SearchResult, language: Language): Chart<EntryPoint> {
  const { search, entries, front, best, nearest, present } = result;
  const { say, number } = numberFormats(language);
  const pointOf = (entry: Entry): EntryPoint => ({
    x: search.split ? 100 * (entry.outer?.share ?? 1) : entry.cost,
    y: entry.values.strength,
    interval: intervalOf(entry),
    entry,
  });
  type Look = Omit<Series<EntryPoint>, 'points' | 'label'>;
  const series = (label: Text | null, of: Entry[], look: Look): Series<EntryPoint> => ({
    ...look,
    label: label ? say(label) : undefined,
    points: of.map(pointOf),
  });
  const marked = (label: Text, of: Entry[], colour: Series['colour'], shape: Series['shape']) => [
    series(label, of, { kind: 'points', colour, shape, radius: 6 }),
    series(null, of, { kind: 'errorBars', colour }),
  ];
  const cloud = (label: Text, stiff: boolean, colour: Series['colour']) =>
    series(
      label,
      entries.filter(({ isStiffEnough }) => isStiffEnough === stiff),
      { kind: 'points', colour, opacity: stiff ? 0.5 : 0.9 },
    );
  const splits = entries.filter(({ outer }) => outer);
  const others = search.split
    ? [
        series(searchWords.limit, splits, { kind: 'line', colour: 0, radius: 3 }),
        series(null, splits, { kind: 'errorBars', colour: 0 }),
        ...marked(
          text('Not split', 'Ungeteilt'),
          entries.filter(({ outer }) => !outer),
          'text',
          'ring',
        ),
      ]
    : [
        series(text('Cheapest for its strength', 'Günstigster je Festigkeit'), front, {
          kind: 'line',
          colour: 0,
          radius: 3,
        }),
        cloud(text('Candidates', 'Kandidaten'), true, 0),
        cloud(text('Modulus or density too low', 'E-Modul oder Rohdichte zu gering'), false, 'border-strong'),
      ];
  const { strength } = requiredBy(search.target);
  return {
    x: search.split
      ? {
          title: `${say(searchWords.yield)} (%)`,
          margin: 0.03,
          tickLabel: (share) => (share > 100 ? '' : number(share)),
        }
      : { title: say(searchWords.cost), margin: 0.03 },
    y: { title: `${say(searchWords.strength)} (N/mm²)`, margin: 0.05 },
    series: [
      ...marked(text('Confirmed', 'Bestätigt'), best, 2, 'diamond'),
      ...marked(text('Nearest', 'Am nächsten'), nearest ? [nearest] : [], 'danger', 'diamond'),
      ...marked(searchWords.present, present ? [present] : [], 'text', 'triangle'),
      ...others,
    ].filter(({ points }) => points.length > 0),
    markers: strength ? [{ axis: 'y', value: strength, label: say(searchWords.target) }] : [],
    tooltip: ({ entry }) =>
      `${say(layupInWords(entry))}: ${number(entry.values.strength, 1)} N/mm² (${say(basisNames[entry.basis])})`,
  };
}
