import { inEach, joined, verbatim, type Text } from '../../base/text';
import type { FieldSpec } from './field';

export function childOf(spec: FieldSpec, key: string): FieldSpec | undefined {
  if (spec.fields) return Object.hasOwn(spec.fields, key) ? spec.fields[key] : undefined;
  if (!spec.entry || (spec.kind === 'list' && !/^\d+$/.test(key))) return undefined;
  const { name } = spec.entry;
  const title = spec.kind === 'list' ? Number(key) + 1 : key;
  const named = spec.kind === 'list' ? spec.entryNames?.at(Number(key)) : undefined;
  return { ...spec.entry, name: named ?? inEach((language) => `${name[language]} ${title}`) };
}

function trailFrom(spec: FieldSpec, keys: string[]): FieldSpec[] | undefined {
  if (keys.length === 0) return [];
  // A grade's name may hold dots, as T14.5 does.
  const fieldAt = keys.findIndex((key, at) => at > 0 && spec.entry && childOf(spec.entry, key));
  const taken = spec.kind !== 'named' ? 1 : fieldAt > 0 ? fieldAt : keys.length;
  const child = childOf(spec, keys.slice(0, taken).join('.'));
  const rest = child && trailFrom(child, keys.slice(taken));
  return rest && [child, ...rest];
}

/** The fields on the way to a path, its own last; empty for a path that is not known. */
export const trailOf = (path: string, root: FieldSpec): FieldSpec[] => trailFrom(root, path.split('.')) ?? [];

/** An unknown field keeps its path. */
export function nameWithin(path: string, root: FieldSpec): Text {
  const trail = trailOf(path, root);
  const named = trail.filter((spec, at) => at === trail.length - 1 || !(spec.heading || spec.entry));
  return named.length === 0
    ? verbatim(path)
    : joined(
        named.map((spec) => spec.name),
        ': ',
      );
}
