import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseTypedNumber, typedForm } from '@renderer/locales/typed-number';

test.each([
  ['27,5', 27.5, 27.5],
  ['27.5', 27.5, 27.5],
  [' 0,125 ', 0.125, 0.125],
  ['0.125', 0.125, 0.125],
  [',5', 0.5, 0.5],
  ['12,', 12, 12],
  ['−3,5', -3.5, -3.5],
  ['6,14e-5', 6.14e-5, 6.14e-5],
  ['10 800', 10800, 10800],
  ["10'800.5", 10800.5, 10800.5],
  ['10.800', 10.8, 10800],
  ['10,800', 10800, 10.8],
  ['1.000.000', NaN, 1e6],
  ['1,234.5', 1234.5, NaN],
  ['1.234,5', NaN, 1234.5],
  ['', undefined, undefined],
  ...['1 2', '12 mm', '0x10', '1e999', 'Infinity', '-', '1,2,3'].map((text) => [text, NaN, NaN]),
])('"%s" is %s in English and %s in German', (text, english, german) => {
  expect([parseTypedNumber(text, 'en'), parseTypedNumber(text, 'de')]).toEqual([english, german]);
});

test('what a field shows reads back as the same number', () => {
  const numbers = fc.tuple(fc.integer(), fc.nat(9)).map(([digits, decimals]) => digits / 10 ** decimals);
  fc.assert(
    fc.property(numbers, fc.constantFrom('en', 'de'), (value, language) => {
      expect(parseTypedNumber(typedForm(value, language), language)).toBe(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['24000 mm', 'mm', 24000],
  ['24 m', 'mm', 24000],
  ['7,2m', 'mm', 7200],
  ['24.000 MM', 'mm', 24000],
  ['60 cm', 'mm', 600],
  ['13 GPa', 'N/mm²', 13000],
  ['2,4 kN/cm2', 'N/mm²', 24],
  ['40 MPa', 'N/mm²', 40],
  ['4,5 kN/m', 'kN/m', 4.5],
  ['17 %', '%', 17],
  ['1e3 mm', 'mm', 1000],
  ['24 kN', 'mm', NaN],
  ['24 m', 'N/mm²', NaN],
  ['24 m', undefined, NaN],
  ['24 m 5', 'mm', NaN],
  ['m', 'mm', NaN],
])('reads %j in a field of %s', (text, unit, value) =>
  expect(parseTypedNumber(text, 'de', unit)).toBe(value),
);
