import { expect, test } from 'vitest';
import { numberFormats } from '@core/base/numbers';
import { findable, matches, tagsIn } from '@renderer/archive/search';

const on = (year, month, day) => new Date(year, month - 1, day, 0, 30).toISOString();
const entry = {
  studyId: 1,
  name: 'Träger Halle (Nord)',
  notes: 'Für die Statik in der Hauptstraße, Marktplatz',
  tags: ['Angebot'],
  updatedAt: on(2027, 1, 5),
  runs: [
    { runId: 2, startedAt: on(2026, 12, 21) },
    { runId: 1, startedAt: on(2025, 3, 4) },
  ],
};
const study = findable(entry, {
  studies: { 1: { terms: ['Werk Süd'] } },
  runs: { 1: { terms: ['T22', 'GL30c'], result: { classes: ['GL28c'] } } },
});

test.each([
  ...['', ' halle ', 'TRAGER', 'traeger gl30', 'hauptstrasse', '(nord', 'angebot', 'Marktplatz 2026'],
  ...['21.12.2026', '21.12.', '12.2026', '2026', '04.03.2025', '4.3.2025', '2025-03', '2026-12-21'],
  ...['21 Dec 2026', 'Dec 2026', '21. Dezember 2026', 'März 2025', '4 March', 'halle 21 Dec'],
  ...['T22', 't 22', 'werk süd', 'GL30c', 'GL 30c', 'gl 30 c', 'GL28c', 'GL 28'],
])('"%s" finds it', (query) => {
  expect(matches(study, query)).toBe(true);
});

test.each([
  ...['halle west', '.*', '2024', '2027', '1.12.2026', '2.2026', '03.2026', '4 Dec 2026', 'Mar 2026'],
  ...['T24', 'GL 30h', 'GL 28 h'],
])('"%s" does not', (query) => {
  expect(matches(study, query)).toBe(false);
});

test('each month’s dates and times are found as they are shown, also of a study without runs', () => {
  for (let month = 1; month <= 12; month++) {
    const updatedAt = on(2026, month, 9);
    const unrun = findable({ ...entry, updatedAt, runs: [] }, { studies: {}, runs: {} });
    const shown = [numberFormats('en'), numberFormats('de')].flatMap(({ date, time }) => [
      date(updatedAt),
      time(updatedAt),
    ]);
    expect(shown.filter((query) => !matches(unrun, query))).toEqual([]);
  }
});

test('tags are trimmed and stand once', () => {
  expect(tagsIn(' GL30c, Kunde Müller;; GL30c ,')).toEqual(['GL30c', 'Kunde Müller']);
});
