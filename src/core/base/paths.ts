import { refuse } from './errors';

export type Group = Record<string, unknown>;
export const isGroup = (value: unknown): value is Group => typeof value === 'object' && value !== null;

export const notAField = { en: 'is not a field of this study', de: 'ist kein Feld dieser Studie' };

/**
 * A copy of `input` with the field at a dotted path replaced, or removed where `value` is null. Groups on the way
 * are made as needed; list entries must exist.
 */
export function withField(input: unknown, path: string, value: unknown): unknown {
  const replace = (group: unknown, [key, ...rest]: string[]): unknown => {
    if (key === undefined) return value;
    const parent = group ?? {};
    const exists = isGroup(parent) && Object.hasOwn(parent, key);
    if (
      !isGroup(parent) ||
      key in Object.prototype ||
      (Array.isArray(parent) && !(exists && /^\d+$/.test(key)))
    )
      refuse(path, notAField);
    const child = replace(exists ? parent[key] : undefined, rest);
    if (Array.isArray(parent)) return parent.with(Number(key), child);
    const others = Object.fromEntries(Object.entries(parent).filter(([name]) => name !== key));
    return child === null ? others : { ...parent, [key]: child };
  };
  return replace(input, path.split('.'));
}

export const isWithin = (place: string, path: string): boolean => `${place}.`.startsWith(`${path}.`);

export const valueAt = (value: unknown, path: string): unknown =>
  path
    .split('.')
    .reduce((group, key) => (isGroup(group) && Object.hasOwn(group, key) ? group[key] : undefined), value);
