import { copyName } from '@core/base/names';
import { inEach, type Language } from '@core/base/text';
import type { Grade } from '@core/products/glulam/timber/grades/schema';

/** Stored copies may be named without brackets. */
const bareMarks = /( (copy|Kopie)( \d+)?)+$/;

/** The user's own copy. The original's published figures and sources would not hold once it is edited. */
export function copyOf(grade: Grade, language: Language, isTaken: (name: string) => boolean): Grade {
  const name = copyName(grade.name.replace(bareMarks, ''), language, {
    isTaken: (each) => isTaken(each) || isTaken(each.replace(/\(([^(]*)\)$/, '$1')),
    longest: 100,
  });
  const { origin, ...fields } = grade;
  const began = { en: `Began as a copy of ${grade.name}.`, de: `Entstanden als Kopie von ${grade.name}.` };
  const assumed = inEach((each) => `${began[each]} ${origin?.assumed?.[each] ?? ''}`.trim().slice(0, 2000));
  return { ...fields, name, collection: 'own', reference: {}, origin: { assumed } };
}
