import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { beamsTable, casesTable } from '@core/report/run-tables';
import { planStudy } from '@core/study/study';

/** The name of every field that the first release could sweep, in English and German. */
const headings = JSON.parse(readFileSync('test/fixtures/column-headings.json', 'utf8'));
const [{ layout }] = planStudy({
  format: 1,
  name: 'A',
  section: { zones: [{ grade: 'T14', lamellae: 8 }] },
}).cases;
const result = { label: 'A', variant: null, swept: {}, layout, q05Interval: [null, null] };
const values = {
  q05: null,
  mean: null,
  sd: null,
  meanModulus: null,
  meanGlobalModulus: null,
  jointShare: null,
};

test.each(['en', 'de'] as const)('a swept field keeps the heading of its column in %s', (language) => {
  expect(Object.keys(headings).length).toBeGreaterThan(100);
  for (const [path, [en, de]] of Object.entries(headings)) {
    const swept = { ...result, ...values, swept: { [path]: null } };
    const [, , heading] = casesTable([{ run: { name: 'A' }, result: swept }], language).columns;
    expect(heading.replace(/ \((mm|N\/mm²|kg\/m³)\)$/, ''), path).toBe({ en, de }[language]);
  }
});

test('the German table of beams keeps its headings and its word for a joint', () => {
  const one = (value) => Float64Array.of(value);
  const numbers = [
    'strength',
    'localModulus',
    'globalModulus',
    'firstCrack',
    'crackCount',
    'yieldCount',
    'mode',
  ];
  const beams = { first: 0, ...Object.fromEntries(numbers.map((key) => [key, one(1)])) };
  const { columns, rows } = beamsTable([{ result, beams }], 'de');
  expect(columns.join(';')).toBe(
    'Fall;Träger;Festigkeit (N/mm²);Versagen in;E-Modul lokal (N/mm²);E-Modul global (N/mm²);Erster Riss bei (mm);In Lamelle;Risse;Plastizierte Zellen',
  );
  expect(rows[0][3]).toBe('Keilzinkung');
  expect(casesTable([], 'de').columns).toContain('Keilzinkenbrüche (%)');
});
