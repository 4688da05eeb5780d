import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { knownLamellaeOf } from '@core/data-sets/as-built';
import { dataSetSchema } from '@core/data-sets/data-set';
import { describe } from '@core/data-sets/describe';
import { tableOfValues } from '@core/data-sets/export';
import { allRows, sampleOf } from '@core/data-sets/groups';
import { jointStrengthOf } from '@core/data-sets/joints';
import { kinds } from '@core/data-sets/quantities';
import { regress } from '@core/data-sets/regress';
import { seriesOf } from '@core/data-sets/series';
import { templateOf } from '@core/data-sets/templates';
import { InputError } from '@core/errors';
import { csvOf } from '@main/report/csv';
import { xlsxOf } from '@main/report/xlsx';
import { read } from './support';

async function orRefusal<T>(compute: () => T) {
  try {
    return await compute();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

async function use(contents: string | Uint8Array) {
  const draft = await orRefusal(() => read(contents));
  if (!draft) return;
  const dataSet = dataSetSchema.parse(JSON.parse(JSON.stringify(draft.dataSet)));
  const [all, rows] = [seriesOf(dataSet), allRows(dataSet)];
  tableOfValues(dataSet, 'de');
  if (all.length > 0) describe(sampleOf(all[all.length - 1], rows));
  if (all.length > 1)
    await orRefusal(() =>
      regress(dataSet, rows, { column: all[0].name, log: true }, [{ column: all[1].name }]),
    );
  await orRefusal(() => knownLamellaeOf(dataSet));
  await orRefusal(() => jointStrengthOf(dataSet));
}

const small = (kind: (typeof kinds)[number]) => ({
  ...templateOf(kind, 'de'),
  rows: templateOf(kind, 'de').rows.slice(0, 8),
});
const piece = fc.constantFrom(
  ...';,.\t"\n\r -e0>%[\0ä',
  '1e999',
  '1e-320',
  'NA',
  '__proto__',
  'constructor',
  '\nSumme;',
  'KAR',
  '999999999999',
);
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), piece), { minLength: 1, maxLength: 8 });
const apply = (text: string, changes: [number, number, string][]) =>
  changes.reduce(
    (edited, [at, cut, put]) =>
      edited.slice(0, at % edited.length) + put + edited.slice((at % edited.length) + cut),
    text,
  );

test('damaged text gives a data set or a refusal', async () => {
  const texts = kinds.map((kind) => strFromU8(csvOf(small(kind), 'de')));
  const soup = fc
    .array(fc.oneof(piece, fc.nat(999).map(String)), { maxLength: 60 })
    .map((parts) => parts.join(''));
  const damaged = fc.tuple(fc.constantFrom(...texts), edits).map(([text, changes]) => apply(text, changes));
  await fc.assert(fc.asyncProperty(fc.oneof(damaged, soup, fc.uint8Array({ maxLength: 80 })), use), {
    seed: 6,
    numRuns: 600,
  });
});

test('a damaged workbook gives a data set or a refusal', async () => {
  const parts = unzipSync(await xlsxOf([small('boards')]));
  const inside = fc
    .tuple(fc.constantFrom(...Object.keys(parts)), edits)
    .map(([name, changes]) => zipSync({ ...parts, [name]: strToU8(apply(strFromU8(parts[name]), changes)) }));
  const whole = zipSync(parts);
  const outside = fc.tuple(fc.nat(whole.length - 1), fc.nat(255)).map(([at, byte]) => whole.with(at, byte));
  await fc.assert(fc.asyncProperty(fc.oneof(inside, outside), use), { seed: 6, numRuns: 120 });
});

test('numbers written in any style are read as they were, or asked about', async () => {
  const numbers = fc.array(
    fc.tuple(fc.integer({ min: -2e7, max: 2e7 }), fc.nat(4)).map(([digits, places]) => digits / 10 ** places),
    { minLength: 1, maxLength: 3 },
  );
  const style = fc.record({
    locale: fc.constantFrom('en', 'de', 'fr', 'de-CH'),
    useGrouping: fc.boolean(),
    mark: fc.constantFrom(';', '\t', ','),
  });
  const property = fc.asyncProperty(numbers, style, async (values, { locale, useGrouping, mark }) => {
    const cells = values.map((value) =>
      value.toLocaleString(locale, { useGrouping, maximumFractionDigits: 4 }),
    );
    const lines = cells.map((cell, i) => `P${i}${mark}${cell.includes(mark) ? `"${cell}"` : cell}`);
    const draft = await read([`Probe${mark}Wert`, ...lines].join('\n'));
    // With commas between the fields, 1.234 is by convention a little more than one.
    const byConvention = mark === ',' && locale === 'de' && !cells.join('').includes(',');
    if (draft.questions.length === 0 && !byConvention) expect(draft.values('Wert')).toEqual(values);
  });
  await fc.assert(property, { seed: 6, numRuns: 500 });
});
