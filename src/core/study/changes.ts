import { refuse } from '../base/errors';
import { notAField, withField, type Group } from '../base/paths';
import { productOf, type ProductName } from '../products';

/** The fields that a path of a sweep or a variant replaces in this input. */
export const pathsOf = (product: ProductName, input: unknown, path: string): string[] =>
  productOf(product).aliasesOf?.(input, path) ?? [path];

/** An input with a variant's changes and then a sweep's. A depth and the like come last, so their order is of no account. */
export function withChanges(product: ProductName, input: unknown, ...sets: Group[]): unknown {
  const { derivedFields = {} } = productOf(product);
  const apply = (before: unknown, set: Group) =>
    Object.entries(set).reduce((changed, [path, value]) => {
      if (Object.hasOwn(derivedFields, path)) return changed;
      const paths = pathsOf(product, changed, path);
      if (paths.length === 0) refuse(path, notAField);
      return paths.reduce((each, to) => withField(each, to, value), changed);
    }, before);
  return Object.entries(derivedFields).reduce(
    (changed, [path, changesFor]) => {
      const value = sets.findLast((set) => Object.hasOwn(set, path))?.[path] ?? null;
      return value === null ? changed : apply(changed, changesFor(changed, value));
    },
    sets.reduce(apply, input),
  );
}
