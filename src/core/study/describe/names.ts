import { isWithin, valueAt, withField } from '../../base/paths';
import { joined, type Text } from '../../base/text';
import { productNames, productOf, type ProductName } from '../../products';
import { heading, type FieldSpec } from '../../products/kit/field';
import { nameWithin, trailOf } from '../../products/kit/field-path';
import { textOf } from '../../products/kit/field-text';
import { zoneNames } from '../../products/kit/zone-names';
import type { Common } from '../common';
import { commonFields, sweepField, variantsField } from './common-fields';

export const studyField = (product: ProductName): FieldSpec =>
  heading('Study', 'Studie', {
    ...commonFields,
    ...productOf(product).fields,
    sweep: sweepField,
    variants: variantsField,
  });

const changePrefix = /^(sweep|variants\.\d+(?=\.set\.))(?:\.set)?\.(?=.)/;
const roots = productNames.map(studyField);

/** Products that share a path give it the same name, so any of them will do. */
const rootOf = (path: string) =>
  roots.find((root) => trailOf(path.replace(changePrefix, ''), root).length > 0) ?? roots[0];

export const fieldOf = (path: string, root = rootOf(path)): FieldSpec | undefined =>
  trailOf(path, root).at(-1);

/** The same fields, with the zones of a layup named as EN 14080 names them. */
export function withZoneNames(root: FieldSpec, count: number | undefined): FieldSpec {
  const zones = fieldOf('section.zones', root);
  if (!count || !zones?.entry) return root;
  const named = { ...zones, entry: { ...zones.entry, heading: count === 1 }, entryNames: zoneNames(count) };
  return withField(root, 'fields.section.fields.zones', named) as FieldSpec;
}

/** How many zones all cases of a study have, where that is plain to see. */
export function zoneCountOf(study: Partial<Common>): number | undefined {
  const changed = [study.sweep ?? {}, ...(study.variants ?? []).map(({ set }) => set)].flatMap(Object.keys);
  const zones = valueAt(study, 'section.zones');
  return Array.isArray(zones) && !changed.some((path) => isWithin('section.zones', path))
    ? zones.length
    : undefined;
}

/** A field in words, in a layup of so many zones. */
export const fieldNameAmong = (path: string, zones: number | undefined): Text =>
  fieldName(path, withZoneNames(rootOf(path), zones));

/** Any field in words, the places of problems in sweeps and variants included. */
export function fieldName(path: string, root = rootOf(path)): Text {
  const [prefix, outer] = changePrefix.exec(path) ?? [];
  if (!prefix) return nameWithin(path, root);
  return joined([nameWithin(outer, root), nameWithin(path.slice(prefix.length), root)], ': ');
}

export const fieldUnit = (path: string): string => fieldOf(path)?.unit ?? '';

/** The value of any field in words, with its unit. */
export const valueText = (path: string, value: unknown): Text => textOf(value, fieldOf(path));
