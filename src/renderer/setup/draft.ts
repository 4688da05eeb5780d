import { InputError } from '@core/base/errors';
import { isGroup, isWithin, valueAt, withField, type Group } from '@core/base/paths';
import { defaultProduct, productOf } from '@core/products';
import { mentions } from '@core/products/kit/field-text';
import { withChanges } from '@core/study/changes';
import { planStudy } from '@core/study/study';
import { productViews } from '../products';
import type { Grade } from '../products/kit/grades';
import type { Draft } from '../products/kit/study-form';

/** The fallback where an input is refused. */
export function unlessRefused<T>(attempt: () => T, fallback: T): T {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return fallback;
    throw error;
  }
}

/** Adds those of the user's grades that a draft names and does not hold itself. */
export function withOwnGrades(draft: Draft, own: Grade[]): Draft {
  const used = own.filter(({ name }) => mentions([draft.section, draft.sweep, draft.variants], name));
  if (used.length === 0 || !('grades' in productOf(draft.product ?? defaultProduct).fields)) return draft;
  return {
    ...draft,
    grades: { ...Object.fromEntries(used.map((grade) => [grade.name, grade])), ...(draft.grades as Group) },
  };
}

/** Any part of a study, made whole from a blank one and with every default filled in. */
export function completed(part: unknown, name: string, own: Grade[] = []): Draft {
  const given: Draft = isGroup(part) ? part : {};
  const product = given.product ?? defaultProduct;
  const { blank, start } = productViews[product];
  // What a study of its own leaves out has the engine's defaults, and never the joints of a standard layup.
  const isNew = Object.keys(given).every((key) => key === 'product');
  const draft: Draft = { format: 1, name, product, ...blank, ...(isNew && start), ...given };
  return unlessRefused<Draft>(() => planStudy(withOwnGrades(draft, own)).study, draft);
}

/** A draft with a variant's changes, but for those that fit no field. */
export const applied = (draft: Draft, set: Group): Draft =>
  Object.entries(set).reduce(
    (before, [path, value]) =>
      unlessRefused(
        () => withChanges(draft.product ?? defaultProduct, before, { [path]: value }) as Draft,
        before,
      ),
    draft,
  );

export const without = <T>(group: Record<string, T>, unwanted: (key: string) => boolean): Record<string, T> =>
  Object.fromEntries(Object.entries(group).filter(([key]) => !unwanted(key)));

/** A variant's changes after one more; `null` removes the field. A change back to the base is none. */
export function withChange(base: Draft, set: Group, path: string, value: unknown): Group {
  const others = without(set, (key) => isWithin(key, path));
  const outer = Object.keys(others).findLast((key) => isWithin(path, key));
  if (outer !== undefined)
    return { ...others, [outer]: withField(others[outer], path.slice(outer.length + 1), value) };
  const same = !Number.isNaN(value) && JSON.stringify(valueAt(base, path) ?? null) === JSON.stringify(value);
  return same ? others : { ...others, [path]: value };
}
