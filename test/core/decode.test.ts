import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeJson } from '@core/decode';

const json = (text) => decodeJson(Buffer.from(text));

test.each([
  ['utf8', false],
  ['utf8', true],
  ['utf16le', true],
  ['utf16le', false],
  ['utf16be', true],
  ['win1252', false],
])('%s (byte-order mark: %s) reads the same', (encoding, addBOM) => {
  const study = { name: 'Träger „Süd“ – 5 €' };
  expect(decodeJson(iconv.encode(JSON.stringify(study), encoding, { addBOM }))).toEqual(study);
});

test('comments and trailing commas pass', () => {
  expect(json('// mine\r\n{ "a": [1, 2,], /* too */ "b": null, }')).toEqual({ a: [1, 2], b: null });
});

test.each([
  ['{\n"span": 10,5\n}', /line 2, column 12: .*decimal point/],
  ['{"a": 1,\n "a": 2}', /line 2, column 2: the key "a" stands twice/],
  ['{"a": 1', /closing }/],
  ["{'a': 1}", /double quotes/],
  ['', /line 1/],
  ['['.repeat(100_000), /nested too deeply/],
])('mistake %# is named with its place', (text, message) => expect(() => json(text)).toThrow(message));

test('"__proto__" is a key like any other', () => {
  expect(Object.keys(json('{"__proto__": {"x": 1}}'))).toEqual(['__proto__']);
});
