import type { Letterhead } from '@core/report/letterhead';
import type { Archive } from '../archive/archive';

/** What a report is about. */
export type Subject = { runId: number } | { search: string };

const keys = ['company', 'logo', 'project', 'author'] as const;

/** Company, logo and author hold for every report of an archive; a project for the runs of one study, or one search. */
function nameOf(archive: Archive, subject: Subject, key: keyof Letterhead): string {
  if (key !== 'project') return key;
  return 'search' in subject
    ? `project of search ${subject.search}`
    : `project of study ${archive.runs.entry(subject.runId).studyId}`;
}

const libraryOf = (archive: Archive) => archive.library<string>('letterhead');

export function letterheadOf(archive: Archive, subject: Subject): Letterhead {
  const [company, logo, project, author] = keys.map(
    (key) => libraryOf(archive).get(nameOf(archive, subject, key)) ?? '',
  );
  return { company, logo, project, author };
}

/** An empty text removes what was remembered. */
export function remember(archive: Archive, subject: Subject, changes: Partial<Letterhead>): void {
  for (const key of keys) {
    const [name, value] = [nameOf(archive, subject, key), changes[key]];
    if (value) libraryOf(archive).put(name, value);
    else if (value === '') libraryOf(archive).remove(name);
  }
}
