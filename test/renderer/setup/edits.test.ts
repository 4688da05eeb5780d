import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withField } from '@core/base/paths';
import { builtInGrades } from '@core/products/glulam/timber/grades/built-in';
import { fingerprint } from '@renderer/form/fingerprint';
import { parseNumberList, rangeOf, valuesIn } from '@renderer/form/number-list';
import { tradeOff } from '@renderer/grades/trade-off';
import {
  lamellaeIn,
  mirrored,
  preset,
  presetNames,
  presetOf,
  resized,
  withZonesMoved,
} from '@renderer/products/glulam/layups';
import { onBothSides, onTensionSide, withDepthKept } from '@renderer/products/glulam/sweeps';
import { applied, completed, withChange, withOwnGrades } from '@renderer/setup/draft';

const zone = (grade, lamellae) => ({ grade, lamellae });

describe('a list of numbers', () => {
  test.each([
    ['20; 22,5; 25', 'de', [20, 22.5, 25]],
    ['20, 22.5, 25,', 'en', [20, 22.5, 25]],
    ['300,600,900', 'en', [300, 600, 900]],
    ['1.5,2.5', 'en', [1.5, 2.5]],
    ['900 1.200\t1.800\r\n', 'de', [900, 1200, 1800]],
    ['20; x', 'en', [20, NaN]],
    [' ', 'en', []],
  ] as const)('reads %j in %s', (text, language, values) =>
    expect(parseNumberList(text, language)).toEqual(values),
  );

  test.each([
    ['0; 12; 24 m', [0, 12000, 24000]],
    ['0 mm; 12,5 m; 24000', [0, 12500, 24000]],
    ['30 cm 60 cm', [300, 600]],
    ['300 600 kN', [NaN, NaN]],
  ] as const)('reads the lengths %j', (text, values) =>
    expect(parseNumberList(text, 'de', 'mm')).toEqual(values),
  );

  test('a range reaches its end without rounding errors, and is bounded', () => {
    expect(valuesIn({ from: 0.1, to: 0.3, step: 0.1 }, 9)).toEqual([0.1, 0.2, 0.3]);
    expect(valuesIn(rangeOf([20, 25, 30]), 9)).toEqual([20, 25, 30]);
    expect(valuesIn({ from: 1, to: 1e12, step: 1 }, 9)).toHaveLength(9);
    for (const range of [{ from: 2, to: 1, step: 1 }, { from: 1, to: 2, step: 0 }, { to: 2 }])
      expect(valuesIn(range, 9)).toEqual([]);
  });
});

describe('a variant', () => {
  const base = completed({ joints: { factor: 1.2 } }, 'Study');

  test('shows after any edits what the same edits give on a study of its own', () => {
    const edit = fc.constantFrom<[string, unknown]>(
      ['section.zones', [zone('T22', 4), zone('T14', 16)]],
      ['section.zones.0.lamellae', 20],
      ['section.zones.0.lamellae', 7],
      ['section', { width: 80, zones: [zone('VIS-2', 9)] }],
      ['section.width', 100],
      ['joints.factor', null],
      ['joints.factor', 1.2],
      ['test', { span: 6000 }],
      ['test.span', null],
      ['test.span', 9000],
    );
    fc.assert(
      fc.property(fc.array(edit), (edits) => {
        const set = edits.reduce((before, [path, value]) => withChange(base, before, path, value), {});
        expect(applied(base, set)).toEqual(
          edits.reduce((study, [path, value]) => withField(study, path, value), base),
        );
      }),
      { seed: 1 },
    );
  });

  test('drops a change back to the base', () => {
    expect(withChange(base, { 'section.width': 160 }, 'section.width', 100)).toEqual({});
  });
});

describe('a layup', () => {
  test.each(presetNames)('keeps its depth as %s', (name) => {
    for (let lamellae = 3; lamellae <= 100; lamellae++) {
      const { zones } = preset(name, [zone('T22', lamellae)], builtInGrades);
      expect([lamellaeIn(zones), presetOf(zones), zones[0].grade]).toEqual([lamellae, name, 'T22']);
      expect(zones.every((each) => each.lamellae >= 1)).toBe(true);
    }
  });

  test('takes sweeps and variants along when its zones move', () => {
    const own = { 'section.zones': [zone('T14', 5)], 'section.zones.0.lamellae': 6 };
    const draft = {
      sweep: { 'section.zones.0.lamellae': [10], 'section.zones.1.grade': ['T14'], 'test.span': [6000] },
      variants: [
        { label: 'A', set: { 'section.zones.0.grade': 'T22' } },
        { label: 'B', set: own },
      ],
    };
    expect(withZonesMoved(draft, [null, 0])).toEqual({
      sweep: { 'section.zones.1.lamellae': [10], 'test.span': [6000] },
      variants: [
        { label: 'A', set: { 'section.zones.1.grade': 'T22' } },
        { label: 'B', set: own },
      ],
    });
  });

  test('takes another depth by the standard’s least share, or else by its own shares', () => {
    const counts = (outer, lamellae) =>
      resized([zone(outer, 3), zone('T15', 9), zone(outer, 3)], lamellae).map((each) => each.lamellae);
    expect(counts('T22', 12)).toEqual([3, 6, 3]);
    expect(counts('T22', 45)).toEqual([8, 29, 8]);
    expect(counts('T26', 12)).toEqual([2, 8, 2]);
    expect(counts('T26', 45)).toEqual([9, 27, 9]);
  });

  test('has its sweeps on both sides or on one, and keeps a sweep over the depth one', () => {
    const one = { 'section.zones.0.grade': ['T26'], 'section.zones.1.grade': ['T14'] };
    const both = { 'section.zonePairs.0.grade': ['T26'], 'section.zones.1.grade': ['T14'] };
    expect(onBothSides({ sweep: one }, 3).sweep).toEqual(both);
    expect(onTensionSide({ sweep: both }).sweep).toEqual(one);
    expect(withDepthKept({ sweep: { 'section.zones.0.lamellae': [10, 20] } }, 30).sweep).toEqual({
      'section.depth': [300, 600],
    });
  });

  test('mirrors a change only while it is symmetric', () => {
    const change = { 'section.zones.0.lamellae': 4 };
    const symmetric = [zone('T22', 3), zone('T14', 9), zone('T22', 3)];
    expect(mirrored(change, symmetric)).toEqual({ ...change, 'section.zones.2.lamellae': 4 });
    const both = { ...change, 'section.zones.2.lamellae': 2 };
    expect(mirrored(both, symmetric)).toEqual(both);
    expect(mirrored(change, symmetric.slice(1))).toEqual(change);
  });
});

test('a new study is the standard’s GL24h, whose joints no other study gets', () => {
  expect(completed(undefined, 'New')).toMatchObject({
    section: { width: 160, lamellaThickness: 40, zones: [zone('T14', 15)] },
    joints: { tensileStrength: 21.429 },
  });
  const own = completed({ section: { zones: [zone('T22', 9)] } }, 'Own');
  expect([own.joints.tensileStrength, own.section.lamellaThickness]).toEqual([undefined, 30]);
});

test('a study takes in the own grades that it names, and keeps those it holds', () => {
  const [mine, swept, unused] = ['Mine', 'Swept', 'Unused'].map((name) => ({ ...builtInGrades[0], name }));
  const held = { ...mine, modulusFactor: 1.1 };
  const draft = {
    section: { zones: [zone('Mine', 9)] },
    sweep: { 'section.zones.0.grade': ['Swept'] },
    grades: { Mine: held },
  };
  expect(withOwnGrades(draft, [mine, swept, unused]).grades).toEqual({ Mine: held, Swept: swept });
});

test('a fingerprint ignores only the order of keys', () => {
  expect(fingerprint({ a: 1, b: [2], c: undefined })).toBe(fingerprint({ b: [2], a: 1 }));
  const different = [null, NaN, 1, '1', [1, 2], [2, 1], ['1,2'], { a: null }, {}, []];
  expect(new Set(different.map(fingerprint)).size).toBe(different.length);
});

test('a limit buys strength only on a property that tells of it', () => {
  const of = (value) => Float64Array.from({ length: 1000 }, (_, board) => value(board));
  const sample = {
    weakestCell: of((board) => 20 + board / 50),
    largestKnotRatio: of((board) => 1 - board / 1000),
    density: of((board) => 400 + (board % 10)),
    dynamicModulus: of((board) => 9000 + board),
  };
  const gain = (criterion) =>
    tradeOff(sample, criterion)[0].strength - tradeOff(sample, criterion)[9].strength;
  expect(gain('largestKnotRatio')).toBeGreaterThan(10);
  expect(gain('dynamicModulus')).toBe(gain('largestKnotRatio'));
  expect(Math.abs(gain('density'))).toBeLessThan(0.5);
  expect(tradeOff(sample, 'dynamicModulus')[4]).toMatchObject({ share: 0.5, limit: 9500 });
});
