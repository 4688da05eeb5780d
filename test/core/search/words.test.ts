import { expect, it } from 'vitest';
import { tensileOfBending } from '@core/products/kit/joint-text';
import { entryColumns, searchTable } from '@core/search/columns';
import { layupInWords } from '@core/search/words';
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
