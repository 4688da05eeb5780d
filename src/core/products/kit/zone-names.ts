import { text, type Text } from '../../base/text';

const inner = text('Inner zone', 'Innenzone');

/**
 * The zones of a layup in the words of EN 14080, from the bottom up. They are named by their place, since the side in
 * tension changes along a continuous beam.
 */
export function zoneNames(count: number): Text[] {
  if (count === 1) return [text('Whole section', 'Ganzer Querschnitt')];
  return Array.from({ length: count }, (_, index) => {
    const fromFace = Math.min(index, count - 1 - index);
    if (count === 2 ? index === 1 : 2 * index === count - 1) return inner;
    const isInnermost = count % 2 === 0 && fromFace === count / 2 - 1;
    return text(
      '{kind, select, outer {Outer zone} inner {Inner zone} other {Intermediate zone{number}}}, {below, select, true {bottom} other {top}}',
      '{kind, select, outer {Randzone} inner {Innenzone} other {Zwischenzone{number}}} {below, select, true {unten} other {oben}}',
      {
        kind: fromFace === 0 ? 'outer' : isInnermost ? 'inner' : 'between',
        number: count > 6 ? ` ${fromFace}` : '',
        below: 2 * index < count,
      },
    );
  });
}
