import { expect, test } from 'vitest';
import { matches, tagsIn } from '@renderer/archive/search';

const study = {
  name: 'Träger Halle (Nord)',
  notes: 'Für die Statik in der Hauptstraße',
  tags: ['GL30c'],
  runs: [{ startedAt: '2025-03-04T10:00:00Z' }],
};

test.each(['', ' halle ', 'TRAGER', 'traeger gl30', 'hauptstrasse', '(nord', '2025-03'])(
  '"%s" finds it',
  (query) => {
    expect(matches(study, query)).toBe(true);
  },
);

test.each(['halle süd', '.*', '2024'])('"%s" does not', (query) => {
  expect(matches(study, query)).toBe(false);
});

test('tags are trimmed and stand once', () => {
  expect(tagsIn(' GL30c, Kunde Müller;; GL30c ,')).toEqual(['GL30c', 'Kunde Müller']);
});
