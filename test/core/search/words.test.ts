import { expect, it } from 'vitest';
import { textOf } from '@core/products/kit/field-text';
import { tensileOfBending } from '@core/products/kit/joint-text';
import { modelUncertainty } from '@core/results/model-uncertainty';
import { entryColumns, searchTable } from '@core/search/columns';
import { searchField } from '@core/search/fields';
import { layupInWords, methodOf } from '@core/search/words';
import { begun, smallSearch } from '../../support/searches';

const { search } = begun(smallSearch());
const entry = {
  zones: [{ grade: 'T22', lamellae: 8 }],
  jointStrength: tensileOfBending(40),
  cost: 330,
  values: { strength: 28, modulus: 13_000, density: 430 },
  basis: 'estimated',
};

it('names joints by the bending strength that was entered', () => {
  expect(layupInWords(entry).de).toMatch(/von 40\sN\/mm² auf Biegung \(28,6 auf Zug\)$/);
  const cells = entryColumns({ search }, 'de').map((column) => column.cell(entry));
  expect(cells.slice(1, 3)).toEqual(['40,0', '28,6']);
});

it('keeps the places of a spreadsheet’s columns, and gives the bending strength last', () => {
  const { columns, rows } = searchTable({ search, entries: [entry] }, 'en');
  expect(columns.map((heading) => heading.replaceAll('\u00a0', ' '))).toEqual([
    'Layup, from the tension face',
    'Joints in tension (N/mm²)',
    'Cost (per m³)',
    '5 % quantile (N/mm²)',
    'from (N/mm²)',
    'to (N/mm²)',
    'Modulus (N/mm²)',
    'Density (kg/m³)',
    'Basis',
    'Joints in bending (N/mm²)',
  ]);
  expect(rows[0].slice(1)).toEqual([28.571, 330, 28, null, null, 13_000, 430, 'estimated', 40]);
});

it('lists a quality of joints and the present layup among the inputs', () => {
  const plain = (value, spec) => textOf(value, spec).en.replaceAll('\u00a0', ' ');
  const { joints, present } = searchField.fields;
  expect(plain({ tensileStrength: 30, price: 8 }, joints.entry)).toBe(
    'ft,j,k = 30 N/mm², fm,j,k = 42 N/mm² (factor 1.4); Extra cost per m³ 8',
  );
  expect(plain({ price: 0 }, joints.entry)).toBe('as the boards give');
  expect(plain(entry, present)).toMatch(/^8 × T22 with finger joints of 40 N\/mm² in bending/);
});

it('says how far the model is from real tests', () => {
  const [low, high] = modelUncertainty('glulam').predictionInterval.map((end) =>
    Math.round(100 * Math.abs(end - 1)),
  );
  expect(methodOf({ search, candidates: 10 }).de).toMatch(
    RegExp(`Modell gegenüber Versuchen .*: −${low}\\s% bis \\+${high}\\s%\\.$`),
  );
});
