import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { problemsOf } from '@core/base/errors';
import { zoneNames } from '@core/products/kit/zone-names';
import { sweepAxisTitle, sweepCurves } from '@core/results/sweep-curves';
import { caseLabel, describeStudy } from '@core/study/describe';
import { planStudy } from '@core/study/study';

const zone = (grade, lamellae) => ({ grade, lamellae });
const combined = [zone('T22', 3), zone('T15', 9), zone('T22', 3)];
const study = (sweep, zones = combined, more = {}) => ({
  format: 1,
  name: 'Layups',
  section: { lamellaThickness: 40, zones },
  sweep,
  ...more,
});
const inShort = ({ layout }) => layout.zones.map(({ grade, lamellae }) => `${lamellae} ${grade}`).join(', ');
const layups = (...given) => planStudy(study(...given)).cases.map(inShort);

function refusal(...given) {
  try {
    planStudy(study(...given));
  } catch (error) {
    return problemsOf(error).map(({ place, message }) => `${place}: ${message.en}`)[0];
  }
}

describe('a sweep over a layup', () => {
  test('changes the grade of both outer zones, and embeds it', () => {
    const sweep = { 'section.zonePairs.0.grade': ['T18', 'T26'] };
    expect(layups(sweep)).toEqual(['3 T18, 9 T15, 3 T18', '3 T26, 9 T15, 3 T26']);
    expect(Object.keys(planStudy(study(sweep)).study.grades).sort()).toEqual(['T15', 'T18', 'T26']);
  });

  test('over one zone still changes that zone alone', () =>
    expect(layups({ 'section.zones.0.grade': ['T26'] })).toEqual(['3 T26, 9 T15, 3 T22']));

  test('changes the depth at constant shares', () =>
    expect(layups({ 'section.depth': [200, 610, 1200] })).toEqual([
      '1 T22, 3 T15, 1 T22',
      '3 T22, 9 T15, 3 T22',
      '6 T22, 18 T15, 6 T22',
    ]));

  test.each([
    [combined, '4 T22, 7 T15, 4 T22'],
    [[zone('T22', 3), zone('T15', 12)], '4 T22, 11 T15'],
    [[zone('T22', 3), zone('T15', 10), zone('T18', 2)], '4 T22, 9 T15, 2 T18'],
    [
      [zone('T26', 2), zone('T22', 2), zone('T15', 7), zone('T22', 2), zone('T26', 2)],
      '4 T26, 1 T22, 5 T15, 1 T22, 4 T26',
    ],
  ])('changes the outer share of %j at constant depth', (zones, wanted) =>
    expect(layups({ 'section.outerShare': [0.27] }, zones)).toEqual([wanted]),
  );

  test('gives the same layups in whichever order its fields stand', () => {
    const fields = [
      ['section.outerShare', [0.1]],
      ['section.depth', [1200]],
      ['section.lamellaThickness', [30]],
    ];
    for (const order of [fields, fields.toReversed()])
      expect(layups(Object.fromEntries(order))).toEqual(['4 T22, 32 T15, 4 T22']);
  });

  test('goes with a variant’s layup, and a variant may set the depth', () => {
    const variants = [
      { label: 'Plain', set: { 'section.zones': [zone('T14', 5)], 'section.depth': 400 } },
      { label: 'Deep', set: { 'section.depth': 800 } },
    ];
    expect(layups({ 'section.zonePairs.0.grade': ['T18'] }, combined, { variants })).toEqual([
      '10 T18',
      '4 T18, 12 T15, 4 T18',
    ]);
  });

  test('keeps a symmetric layup symmetric, and gives the depth that was asked for', () => {
    const counts = fc.array(fc.integer({ min: 2, max: 8 }), { minLength: 2, maxLength: 3 });
    fc.assert(
      fc.property(counts, fc.integer({ min: 20, max: 80 }), (half, rows) => {
        const zones = [...half, ...half.slice(0, -1).reverse()].map((count) => zone('T15', count));
        const [{ layout }] = planStudy(study({ 'section.depth': [40 * rows] }, zones)).cases;
        expect(layout.mesh.rows).toBe(rows);
        expect(layout.zones).toEqual(layout.zones.toReversed());
        const total = zones.reduce((sum, { lamellae }) => sum + lamellae, 0);
        layout.zones.forEach(({ lamellae }, at) =>
          expect(Math.abs(lamellae - (zones[at].lamellae * rows) / total)).toBeLessThanOrEqual(1),
        );
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test.each([
    [{ 'section.depth': [80] }, /^sweep.section.depth: leaves none of the 2 lamellae for a zone: Inner zone/],
    [{ 'section.depth': [9000] }, /^sweep.section.depth: 9,000 mm takes 225 lamellae; the limit is 100/],
    [{ 'section.depth': ['deep'] }, /^sweep.section.depth: must be a number/],
    [{ 'section.outerShare': [0.5] }, /^sweep.section.outerShare: leaves none .* Inner zone/],
    [{ 'section.outerShare': [20] }, /^sweep.section.outerShare: must be at most 1/],
    [{ 'section.zonePairs.0.grade': ['T99'] }, /^sweep.section.zonePairs.0.grade: “T99”/],
    [{ 'section.zonePairs.2.grade': ['T18'] }, /^sweep.section.zonePairs.2.grade: is not a field/],
  ])('refuses %j at its place', (sweep, message) => expect(refusal(sweep)).toMatch(message));

  test('over the outer share needs outer zones', () =>
    expect(refusal({ 'section.outerShare': [0.2] }, [zone('T14', 15)])).toMatch(/needs a combined layup/));
});

describe('in words', () => {
  test.each([
    [{ 'section.depth': [610] }, 'Höhe 600 mm'],
    [{ 'section.outerShare': [0.25] }, 'Anteil der Randzone 26,7 %'],
    [{ 'section.zonePairs.0.grade': ['T26'] }, 'Randzonen: T26'],
    [{ 'section.zones.1.grade': ['T14'] }, 'Innenzone: T14'],
    [{ 'section.zones.0.lamellae': [2] }, 'Randzone unten: Lamellen 2 (Höhe 560 mm)'],
  ])('a case of %j is %s', (sweep, label) =>
    expect(caseLabel(planStudy(study(sweep)).cases[0]).de.replaceAll('\u00a0', ' ')).toBe(label),
  );

  test('a share is plotted as it was built', () => {
    const { cases } = planStudy(study({ 'section.outerShare': [0.1, 0.25] }));
    expect(sweepCurves(cases, 'section.outerShare')[0].points.map(({ x }) => x)).toEqual([13.3, 26.7]);
    expect(sweepAxisTitle('section.outerShare').en).toBe('Share of the outer zone in %');
  });

  test('the inputs name no grade that a sweep replaces', () => {
    const inputs = describeStudy(planStudy(study({ 'section.zonePairs.0.grade': ['T26'] })).study);
    expect(inputs.find(({ path }) => path === 'section.zones').value.en).not.toContain('T22');
  });

  test('every zone has a name of its own', () => {
    expect(zoneNames(3).map(({ de }) => de)).toEqual(['Randzone unten', 'Innenzone', 'Randzone oben']);
    for (let count = 1; count <= 12; count++)
      expect(new Set(zoneNames(count).map(({ de }) => de)).size).toBe(count);
  });
});
