import { collectionField } from '@core/products/glulam/grade-fields';
import type { Grade } from '@core/products/glulam/timber/grades/schema';
import { say } from '../../locales/language.svelte';
import { formatNumber } from '../../locales/numbers';
import { t } from '../../locales/setup';

// The library of grades serves every product that is made of graded boards.
export { builtInGrades } from '@core/products/glulam/timber/grades/built-in';
export type { Grade };

/** The collections that hold any of these grades, each with its title. */
export const byCollection = (grades: Grade[]) =>
  Object.entries(collectionField.choices ?? {})
    // An object lists a key that is a number first.
    .sort(([a], [b]) => Number(a === '1987') - Number(b === '1987'))
    .map(([collection, title]) => ({
      title: say(title),
      grades: grades.filter((grade) => grade.collection === collection),
    }))
    .filter((collection) => collection.grades.length > 0);

function labelOf({ name, reference }: Grade): string {
  const { tensileStrength, meanModulus } = reference ?? {};
  const figures = [
    tensileStrength && `ft,0,l,k ${formatNumber(tensileStrength, 1)}`,
    meanModulus && `E ${formatNumber(Math.round(meanModulus / 100) * 100)}`,
  ].filter(Boolean);
  return figures.length > 0 ? `${name}\u2003${figures.join(' · ')} N/mm²` : name;
}

/** For a select, with each grade's reference figures. A `chosen` name that is no grade stays visible. */
export function gradeOptions(grades: Grade[], chosen: unknown) {
  const options = byCollection(grades).flatMap(({ title, grades: members }) =>
    members.map((grade) => ({ value: grade.name, label: labelOf(grade), group: title })),
  );
  if (typeof chosen !== 'string' || options.some(({ value }) => value === chosen)) return options;
  return [{ value: chosen, label: chosen, group: t('otherGrades') }, ...options];
}
