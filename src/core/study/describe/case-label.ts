import { joined, verbatim, type Text } from '../../base/text';
import { depthOf, widthOf } from '../../mechanics/grid';
import { length, number } from '../../products/kit/field';
import { bracketed, textOf } from '../../products/kit/field-text';
import type { Layout } from '../../products/kit/product';
import type { Case } from '../cases';
import { fieldNameAmong, fieldOf } from './names';

const sizes = {
  depth: { spec: length('Depth', 'Höhe'), of: ({ mesh }: Layout) => depthOf(mesh) },
  width: { spec: length('Width', 'Breite'), of: ({ mesh }: Layout) => widthOf(mesh) },
  outerShare: {
    spec: number('Share of the outer zone', 'Anteil der Randzone', { unit: '%' }),
    of: ({ mesh, zones }: Layout) => Math.round((1000 * zones[0].lamellae) / mesh.rows) / 10,
  },
};

/** Where a field comes to whole lamellae or strips: the size of the section that engineers know it by, as it is built. */
export function sizeCountedBy(path: string) {
  const size = fieldOf(path)?.counts;
  return size && sizes[size];
}

type Labelled = Pick<Case, 'variant' | 'swept'> &
  Partial<Pick<Case, 'label' | 'layout'> & { sized: boolean }>;

/**
 * A case in words. With its `layout`, a number of lamellae reads as a depth and one of strips as a width, and the zones
 * have their names. `sized: false` leaves the sizes as they were asked for.
 */
export function caseLabel({ variant, swept, label = '', layout, sized = true }: Labelled): Text {
  const zones = layout?.zones.length;
  const parts = Object.entries(swept).map(([path, value]) => {
    const spec = fieldOf(path);
    const text = textOf(value, spec);
    if (spec?.speaksForItself || (spec?.kind === 'grade' && zones === 1)) return text;
    // A grade needs only the name of its zone.
    const named = spec?.kind === 'grade' ? path.replace(/\.grade$/, '') : path;
    const asked = joined([fieldNameAmong(named, zones), text], typeof value === 'number' ? ' ' : ': ');
    const size = sizeCountedBy(path);
    const alone = Object.keys(swept).filter((other) => sizeCountedBy(other) === size).length === 1;
    if (!size || !layout || !sized || !alone) return asked;
    const built = joined([size.spec.name, textOf(size.of(layout), size.spec)], ' ');
    // One zone of several is not the depth, although it changes it.
    return path.startsWith('section.zones.') && zones !== 1 ? joined([asked, bracketed(built)], ' ') : built;
  });
  if (variant !== null) parts.unshift(verbatim(variant));
  return parts.length === 0 ? verbatim(label) : joined(parts, ' · ');
}
