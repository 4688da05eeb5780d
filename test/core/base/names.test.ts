import { expect, test } from 'vitest';
import { copyName, freeName } from '@core/base/names';
import { findGrade } from '@core/products/glulam/timber/grades/built-in';
import { copyOf } from '@renderer/grades/copy';

const among = (taken: string[], longest = 200) => ({ isTaken: (name) => taken.includes(name), longest });

test('copies are numbered, also copies of copies and across the languages', () => {
  const names = ['Halle'];
  for (const language of ['de', 'de', 'en', 'de'] as const)
    names.push(copyName(names.at(-1)!, language, among(names)));
  expect(names).toEqual(['Halle', 'Halle (Kopie)', 'Halle (Kopie 2)', 'Halle (copy 3)', 'Halle (Kopie 4)']);
  expect(copyName('Halle', 'en', among(names))).toBe('Halle (copy 5)');
  expect(copyName('Halle (Kopie) (copy)', 'de', among(['Halle (Kopie)']))).toBe('Halle (Kopie 2)');
  expect(copyName('Hard copy', 'en', among([]))).toBe('Hard copy (copy)');
});

test('copies of the longest name stay within the limit, and differ', () => {
  const names = ['x'.repeat(200)];
  for (let i = 0; i < 12; i++) names.push(copyName(names.at(-1)!, i % 2 ? 'en' : 'de', among(names)));
  expect(new Set(names).size).toBe(13);
  expect(names.filter((name) => name.length > 200 || name.split('(').length > 2)).toEqual([]);
});

test('a grade’s copy counts on from a copy without brackets', () => {
  const grade = { ...findGrade('VIS-2')!, name: 'VIS-2 Kopie Kopie' };
  expect(copyOf(grade, 'en', among(['VIS-2 Kopie']).isTaken).name).toBe('VIS-2 (copy 2)');
});

test('a taken name gets a number, a numbered one the next, and a year stays', () => {
  const taken = among(['A', 'A (2)', 'A (2025)']);
  expect(['B', 'A', 'A (2)', 'A (2025)'].map((name) => freeName(name, taken))).toEqual([
    'B',
    'A (3)',
    'A (3)',
    'A (2025) (2)',
  ]);
});
