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
