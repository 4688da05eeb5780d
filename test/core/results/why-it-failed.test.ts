import { expect, test } from 'vitest';
import { cellAt, createCells } from '@core/mechanics/grid';
import { whyItFailed } from '@core/results/why-it-failed';

const mesh = { columns: 12, rows: 6, strips: 1, cellLength: 150, lamellaThickness: 30, stripWidth: 100 };

/** A homogeneous beam of strength 60 that cracks at these (row, column, kN, strip), the last with these properties. */
function beam(cracks: number[][], last = {}, more = {}) {
  const { strength = 24, modulus = 12_000, knotRatio = 0, isJoint = false } = last;
  const { strips = 1, loading = { kind: 'four-point', loadColumns: [4, 8] }, ...outcome } = more;
  const grid = { ...mesh, strips };
  const cells = createCells(grid);
  cells.tensileStrength.fill(60);
  cells.tensileModulus.fill(12_000);
  const wood = { knotRatio: new Float32Array(cells.isJoint.length) };
  const list = cracks.map(([row, column, load, strip]) => ({
    cell: cellAt(grid, row, column, strip),
    load: 1000 * load,
  }));
  const { cell } = list.at(-1)!;
  cells.tensileStrength[cell] = strength;
  cells.tensileModulus[cell] = modulus;
  cells.isJoint[cell] = Number(isJoint);
  wood.knotRatio[cell] = knotRatio;
  return {
    product: strips > 1 ? 'segment-timber' : 'glulam',
    layout: { mesh: grid, loading },
    cells,
    wood,
    outcome: {
      cracks: list,
      largestLoad: Math.max(...list.map(({ load }) => load)),
      yielded: [],
      ending: 'outer-lamella',
      ...outcome,
    },
  };
}
const why = (tested, language = 'en') => whyItFailed(tested)[language].replaceAll('\u00a0', ' ');

test('names a joint, its place, its load and its strength, in both languages', () => {
  const tested = beam([[0, 6, 41.25]], { isJoint: true });
  expect(why(tested)).toBe(
    'At 41.3 kN, a finger joint broke in the bottom lamella (x = 0.98 m, under the full moment). ' +
      'With a tensile strength of 24.0 N/mm², this was the weakest spot of the lamella in the region of high moment. The lamella’s median is 60.0 N/mm².',
  );
  expect(why(tested, 'de')).toBe(
    'Bei 41,3 kN riss eine Keilzinkenverbindung in der untersten Lamelle (x = 0,98 m, beim größten Moment). ' +
      'Mit 24,0 N/mm² Zugfestigkeit war das die schwächste Stelle der Lamelle im Bereich großer Momente. Der Median der Lamelle beträgt 60,0 N/mm².',
  );
});

test('gives a knot’s size, and the moment outside the loads', () => {
  expect(why(beam([[0, 2, 40]], { knotRatio: 0.41 }))).toMatch(
    /knot \(knot area ratio KAR = 0\.41\).*at 63 % of the largest moment/,
  );
});

test('spells out the measure of knots in German too', () => {
  const german = (strips) => why(beam([[0, 6, 40]], { knotRatio: 0.41 }, { strips }), 'de');
  expect(german(1)).toContain('(Astflächenanteil KAR = 0,41)');
  expect(german(3)).toContain('(Ästigkeit der Elementarlamelle EEL = 0,41)');
});

test('blames stiffness and a neighbouring crack only where they are', () => {
  const text = why(
    beam(
      [
        [1, 6, 38],
        [2, 1, 39],
        [0, 6, 40],
      ],
      { strength: 66, modulus: 15_000 },
      { yielded: [70, 71] },
    ),
  );
  expect(text).toMatch(
    /clear wood.*strength was 66.*25 % stiffer.*2 cells had cracked before; crack 1, right beside it/,
  );
  expect(text).toMatch(/2 cells had yielded in compression\.$/);
  expect(
    why(
      beam([
        [2, 6, 38],
        [0, 6, 40],
      ]),
    ),
  ).toMatch(/60\.0 N\/mm²\. One cell had cracked before\.$/);
});

test('does not call a cell the weakest where a stressed one is weaker', () => {
  const tested = beam([[0, 6, 40]]);
  tested.cells.tensileStrength[0] = 20;
  expect(why(tested)).toContain('the weakest spot');
  tested.cells.tensileStrength[5] = 20;
  expect(why(tested)).toContain('was only 24.0 N/mm²');
  expect(why(beam([[0, 1, 40]]))).not.toContain('region of high moment');
});

test('tells the rule that ended the test, and an earlier peak', () => {
  const cracks = [
    [0, 5, 50, 2],
    [1, 7, 30, 2],
  ];
  const text = (ending) => why(beam(cracks, { knotRatio: 0.3 }, { strips: 3, ending }));
  expect(text('load-drop')).toMatch(
    /knot ratio of the elementary lamella EEL = 0\.30.*lamella 2 \(strip 3,.*could not reach its load again.*earlier peak of 50\.0 kN/,
  );
  expect(text('nearby-crack')).toContain('this close to an earlier one');
  expect(text('crack-count')).toContain('no further crack');
});

test('speaks of no moment in a tension test', () => {
  const text = why(beam([[5, 0, 400]], {}, { loading: { kind: 'tension' } }));
  expect(text).toMatch(/^At 400\.0 kN, clear wood broke in lamella 6 \(x = 0\.08 m\)\./);
  expect(text).not.toMatch(/moment|stressed/);
});

test('names a failure in compression, and speaks of no crack', () => {
  const tested = beam([[5, 6, 52]], {}, { ending: 'compression' });
  tested.cells.compressiveStrength.fill(38);
  expect(why(tested)).toBe(
    'At 52.0 kN, the beam failed in compression (x = 0.98 m, under the full moment): this section could carry no more. ' +
      'The compressive strength of lamella 6 was 38.0 N/mm² there.',
  );
});
