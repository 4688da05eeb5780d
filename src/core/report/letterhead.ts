import { z } from 'zod';
import { because } from '../base/parse';
import { text, type Language } from '../base/text';
import type { Table } from './table';
import { words } from './words';

/** So much fits on a report's first page. */
export const letterheadLimits = {
  lines: 6,
  line: 70,
  project: 120,
  author: 80,
  logoMegabytes: 2,
  logoPixels: 6000,
};

const { lines, line, project, author } = letterheadLimits;

const tidy = (given: string) => given.replace(/[\s\p{Cc}]+/gu, ' ').trim();

const oneLine = (most: number) =>
  z
    .string()
    .transform(tidy)
    .refine(
      (given) => given.length <= most,
      because(text('must have at most {most} characters', 'darf höchstens {most} Zeichen haben', { most })),
    );

const company = z
  .string()
  .transform((given) =>
    given
      .split(/[\r\n]+/)
      .map(tidy)
      .filter(Boolean),
  )
  .refine(
    (given) => given.length <= lines && given.every((each) => each.length <= line),
    because(
      text(
        'must have at most {lines} lines of {line} characters each',
        'darf höchstens {lines} Zeilen mit je {line} Zeichen haben',
        { lines, line },
      ),
    ),
  )
  .transform((given) => given.join('\n'));

export const letterheadSchema = z
  .strictObject({ company, project: oneLine(project), author: oneLine(author) })
  .partial();

/** Who issues a report, and for what. An empty text is left out. */
export interface Letterhead {
  /** Its name, and then the lines of its address. */
  company: string;
  project: string;
  author: string;
  /** A data URI of a PNG or JPEG. */
  logo: string;
}

export const noLetterhead: Letterhead = { company: '', project: '', author: '', logo: '' };

export const letterheadWords = {
  company: text('Company', 'Firma'),
  project: text('Project', 'Projekt'),
  author: text('Author', 'Erstellt von'),
};

/** For a workbook: the parts that are filled in. */
export const letterheadLines = (letterhead: Letterhead, language: Language): [string, string][] =>
  (['company', 'project', 'author'] as const)
    .filter((key) => letterhead[key])
    .map((key) => [letterheadWords[key][language], letterhead[key].replaceAll('\n', ', ')]);

/** The same as a sheet of its own, or none. */
export function letterheadTable(letterhead: Letterhead, language: Language): Table[] {
  const rows = letterheadLines(letterhead, language);
  const columns = [words.input[language], words.value[language]];
  return rows.length > 0 ? [{ name: words.report[language], columns, rows }] : [];
}

/** For the foot of each printed page. `subject` names the run or the search. */
export const footerOf = ({ company, project }: Letterhead, subject: string): string =>
  [subject, project, company.split('\n')[0]].filter(Boolean).join(' · ');
