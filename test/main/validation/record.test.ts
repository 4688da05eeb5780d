import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { validationCases } from '@core/validation/cases';
import { planCase, samplesInUse } from '@core/validation/comparisons';
import { allLines, reportOf } from '@core/validation/report';
import { derivedFiles } from '@main/validation/derived-files';
import { regressions } from '@main/validation/regressions';
import { currentIn, recordedResults } from '@main/validation/results';

// When one of these fails, run the two commands under "Generated files and tables" in CONTRIBUTING.md.

const record = recordedResults();
const measured = currentIn(record);
const cases = validationCases().map(planCase);

describe.each(cases)('$id', (planned) => {
  const { checks, tally } = reportOf(planned, measured);

  it('has a recorded result for today’s inputs in every line', () => {
    expect(tally['not-run']).toBe(0);
    const names = Object.keys(record.get(planned.id)?.samples ?? {});
    expect(names.sort()).toEqual(
      samplesInUse(planned)
        .map(({ name }) => name)
        .sort(),
    );
    // Only a type of failure may lack its figure; elsewhere that is a mistyped name.
    const lacking = checks.filter(
      ({ lines }, i) => !planned.checks[i].failure && lines.some(({ verdict }) => verdict === 'no-figure'),
    );
    expect(lacking.map(({ figure }) => figure)).toEqual([]);
  });

  it('says what is known of each miss', () => {
    const unexplained = checks.flatMap((check) =>
      allLines(check)
        .filter(({ verdict, note }) => verdict === 'misses' && !note && !check.note)
        .map(({ label }) => `${check.title.en}: ${label.en}`),
    );
    expect(unexplained).toEqual([]);
  });
});

it.each(Object.entries(derivedFiles(measured)))('stands in %s', (file, rewrite) => {
  const text = readFileSync(file, 'utf8');
  expect(text === rewrite(text)).toBe(true);
});

it('catches a model whose figures have moved, by its quick lines alone', () => {
  const halved = (sample) => {
    const { figures = {}, ...rest } = measured(sample) ?? {};
    return {
      ...rest,
      figures: Object.fromEntries(
        Object.entries(figures).map(([key, [value]]) => [key, [value / 2, null, null]]),
      ),
    };
  };
  const caught = (now) =>
    cases
      .flatMap((planned) => regressions(planned, now, record, true))
      .map(({ caseId }) => caseId.split('-')[0]);
  expect(caught(measured)).toEqual([]);
  expect(new Set(caught(halved))).toEqual(new Set(['glulam', 'segment']));
});
