import type { StudyEntry } from '@core/results/run';

/** "Träger", "TRAGER" and "traeger" all find one another. */
const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('ß', 'ss')
    .replace(/([aou])e/g, '$1');

/** Whether each word of the query stands in the study's name, notes or tags, or in the date of one of its runs. */
export function matches({ name, notes, tags, runs }: StudyEntry, query: string): boolean {
  const words = folded([name, notes, ...tags, ...runs.map((run) => run.startedAt.slice(0, 10))].join('\n'));
  return folded(query)
    .split(/\s+/)
    .every((word) => words.includes(word));
}

export const tagsIn = (text: string): string[] => [
  ...new Set(text.split(/[,;]/).flatMap((tag) => tag.trim() || [])),
];
