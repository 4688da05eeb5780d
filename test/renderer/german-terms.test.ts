import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

/** Words that DIN EN 14080 and Eurocode 5 do not use, each with the one that they do. */
const replaced = [
  [/\bKeilzink(e|en|ung|ungen)\b(?![-\\])/, 'Keilzinkenverbindung'],
  [/\b(Rand)?st(oß|öße)/i, 'Keilzinkenverbindung'],
  [/\bSortierung(en)?\b/, 'Sortierklasse'],
  [/\bKern(e|lamellen|anteil)?\b/, 'Innenzone'],
  [/\bRechner\b/, 'Formeln, or Computer'],
  [/\bHöhen Stützweite\b/, 'l/h'],
];

/** Titles are quoted, and tables keep the words that they were released with. */
const quoting = /(publications|released-words)\.ts$|compiled/;

const files = ['src', 'resources/examples', 'resources/validation', 'docs/guide/de'].flatMap((folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, String(name)))
    .filter((file) => /\.(ts|svelte|json|md)$/.test(file) && !quoting.test(file)),
);

test('the German texts use the terms of the standards', () => {
  expect(files.length).toBeGreaterThan(500);
  const found = files.flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    return replaced.flatMap(([word, better]) =>
      word.test(text) ? `${file}: ${word.exec(text)[0]} should be ${better}` : [],
    );
  });
  expect(found).toEqual([]);
});
