import { refuse } from '@core/base/errors';
import { parse } from '@core/base/parse';
import { findGrade } from '@core/products/glulam/timber/grades/built-in';
import { gradeSchema, type Grade } from '@core/products/glulam/timber/grades/schema';
import type { Archive } from '../archive/archive';

export const gradesOf = (archive: Archive) => archive.library<Grade>('grades');

/** Replaces a grade of the same name. `formerName` renames one, and then a name that is taken is refused. */
export function saveGrade(archive: Archive, value: unknown, formerName?: string): Grade {
  const library = gradesOf(archive);
  const grade: Grade = { ...parse(gradeSchema, value), collection: 'own' };
  const renamed = formerName !== undefined && formerName !== grade.name;
  if (findGrade(grade.name) || (renamed && library.get(grade.name)))
    refuse('name', { en: 'another grade has this name', de: 'eine andere Sortierklasse heißt schon so' });
  library.put(grade.name, grade);
  if (renamed) library.remove(formerName);
  return grade;
}
