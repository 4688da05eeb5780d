import { numberFormats } from '@core/base/numbers';
import { languages } from '@core/base/text';
import type { Digests } from '@core/results/digest';
import type { StudyEntry } from '@core/results/run';

/** "Träger", "TRAGER" and "traeger" all find one another, and so do "GL 30 c" and "GL30c", or "T 22" and "T22". */
const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/([aou])e/g, '$1')
    .replace(/[^\S\n]+/g, ' ')
    .replace(/\bgl ?(\d\d)(?: ([ch])\b)?/g, 'gl$1$2')
    .replace(/\bt (?=\d)/g, 't');

/** A month's names in every language, long and short. */
const monthNames = Array.from({ length: 12 }, (_, month) => {
  const date = new Date(2000, month);
  const long = languages.map((language) => date.toLocaleString(language, { month: 'long' }));
  const shown = numberFormats('en').date(date.toISOString()).split(' ')[1];
  return [...new Set([...long, ...long.map((name) => name.slice(0, 3)), shown].map(folded))];
});

/** The ways to write a time's local day, its month and its year. A word of the query finds those that it begins. */
function datesOf(time: string): string[] {
  const date = new Date(time);
  const [day, month, year] = [date.getDate(), date.getMonth() + 1, date.getFullYear()];
  const [dd, mm, hours, minutes] = [day, month, date.getHours(), date.getMinutes()].map((part) =>
    String(part).padStart(2, '0'),
  );
  return [
    ...[`${dd}.${mm}.${year}`, `${day}.${month}.${year}`, `${dd}/${mm}/${year}`, `${year}-${mm}-${dd}`],
    ...[`${mm}.${year}`, `${month}.${year}`, `${mm}/${year}`, `${hours}:${minutes}`],
    ...monthNames[month - 1].flatMap((name) =>
      ['', `${day} `, `${day}. `, `${dd} `, `${dd}. `].map((before) => `${before}${name} ${year}`),
    ),
  ];
}

/** What a study can be found by. */
export interface Findable {
  words: string;
  dates: string[];
}

/** Its name, notes and tags, and the grades, classes and dates of its input and of all its runs. */
export function findable(
  { studyId, name, notes, tags, runs, updatedAt }: StudyEntry,
  digests: Digests,
): Findable {
  const terms = [digests.studies[studyId], ...runs.map(({ runId }) => digests.runs[runId])].flatMap(
    (digest) => [...(digest?.terms ?? []), ...(digest?.result?.classes ?? [])],
  );
  return {
    words: folded([name, notes, ...tags, ...new Set(terms)].join('\n')),
    dates: (runs.length > 0 ? runs.map((run) => run.startedAt) : [updatedAt]).flatMap(datesOf),
  };
}

/** A date such as "21 Dec 2026" is one part of a query, like any single word. */
const queryParts = new RegExp(
  String.raw`(?:\d\d?\.? )?(?:${monthNames.flat().join('|')})(?: \d{1,4})?(?= |$)|\S+`,
  'g',
);

/** Whether a study has each part of the query. */
export const matches = ({ words, dates }: Findable, query: string): boolean =>
  (folded(query.replace(/,(?=\s|$)/g, '')).match(queryParts) ?? []).every(
    (part) =>
      dates.some((date) => date.startsWith(part)) || part.split(' ').every((word) => words.includes(word)),
  );

export const tagsIn = (text: string): string[] => [
  ...new Set(text.split(/[,;]/).flatMap((tag) => tag.trim() || [])),
];
