import type { Language } from '@core/base/text';
import { productNames } from '@core/products';
import { guide } from '../help-topic.svelte';

const sources = import.meta.glob<string>(
  ['../../../docs/*.md', '../../../docs/guide/*/*.md', '!**/architecture.md', '!**/performance.md'],
  { query: '?raw', import: 'default', eager: true },
);

export const groups = ['guide', 'method', 'technical'] as const;
type Group = (typeof groups)[number];

/** In reading order. The guide exists in every language, and the rest in English. */
const order: Record<Group, string[]> = {
  guide: guide.map((name) => `guide/${name}`),
  method: [
    'method',
    'classes',
    'grades',
    'test-data',
    'mechanics',
    'members',
    'member-checks',
    'reliability',
    'search',
    'screening',
    ...productNames,
    'calculators',
    'validation',
    'validation-tables',
    'warnings',
  ],
  technical: ['install', 'command-line', 'study-file', 'archive', 'cluster'],
};

export interface Page {
  /** The same in every language. */
  name: string;
  /** Within docs/. */
  file: string;
  title: string;
  group: Group;
  language: Language;
  markdown: string;
}

/** `guide/de/start.md` is `guide/start`. */
export const nameOfFile = (file: string): string => file.replace(/(?<=^guide\/)\w+\/|\.md$/g, '');

export const pagesIn = (language: Language): Page[] =>
  groups.flatMap((group) =>
    order[group].flatMap((name) => {
      const file = `${name.replace('guide/', `guide/${language}/`)}.md`;
      const markdown = sources[`../../../docs/${file}`];
      if (markdown === undefined) return [];
      const title = /^# (.+)/m.exec(markdown)?.[1].replaceAll('`', '') ?? name;
      return { name, file, title, group, language: group === 'guide' ? language : 'en', markdown };
    }),
  );

export const wordsOf = (query: string): string[] => query.toLowerCase().split(/\s+/).filter(Boolean);

export function hasWords({ markdown }: Page, words: string[]): boolean {
  const plain = markdown.replace(/<\/?su[bp]>/g, '').toLowerCase();
  return words.every((word) => plain.includes(word));
}
