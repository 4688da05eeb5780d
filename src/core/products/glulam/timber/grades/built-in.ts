import { parse } from '../../../../base/parse';
import { gradeCollections, gradeSchema, type Grade } from './schema';

const files = import.meta.glob('@resources/grades/*.json', { eager: true, import: 'default' });
const byName = new Intl.Collator('en', { numeric: true });

/** The grades in resources/grades, by collection and name. */
export const builtInGrades: Grade[] = Object.values(files)
  .map((file) => parse(gradeSchema, file))
  .sort(
    (a, b) =>
      gradeCollections.indexOf(a.collection) - gradeCollections.indexOf(b.collection) ||
      byName.compare(a.name, b.name),
  );

/** A study's own grades come before the built-in ones. */
export const findGrade = (name: string, inline: Record<string, Grade> = {}): Grade | undefined =>
  Object.hasOwn(inline, name) ? inline[name] : builtInGrades.find((grade) => grade.name === name);

export function unknownGrade(name: string, inline: Record<string, Grade> = {}) {
  const names = [...new Set([...Object.keys(inline), ...builtInGrades.map((grade) => grade.name)])].join(
    ', ',
  );
  return {
    en: `“${name}” is not a known grade; there are: ${names}`,
    de: `„${name}“ ist keine bekannte Sortierklasse; es gibt: ${names}`,
  };
}
