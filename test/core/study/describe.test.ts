import { productOf } from '@core/products';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { commonSchema } from '@core/study/common';
import { caseLabel, describeStudy, differingInputs, fieldName, fieldUnit } from '@core/study/describe';
import { fieldOf, studyField, valueText } from '@core/study/describe/names';
import { examples } from '@core/study/examples';
import { planStudy } from '@core/study/study';

/** Every field that a JSON schema allows, with its choices. */
function fieldsOf(schema, path = []) {
  const forms = schema.oneOf ?? schema.anyOf;
  if (forms) return forms.flatMap((form) => fieldsOf(form, path));
  if (schema.items) return fieldsOf(schema.items, [...path, 0]);
  if (schema.properties)
    return Object.entries(schema.properties).flatMap(([key, field]) => fieldsOf(field, [...path, key]));
  if (schema.additionalProperties) return fieldsOf(schema.additionalProperties, [...path, 'T14.5']);
  return [{ path: path.join('.'), choices: schema.enum }];
}

const zones = [
  { grade: 'T22', lamellae: 3 },
  { grade: 'T14', lamellae: 14 },
  { grade: 'T22', lamellae: 3 },
];
const plan = (more = {}) => planStudy({ format: 1, name: 'Study', section: { zones }, ...more });
const spaced = (text) => text.replaceAll('\u00a0', ' ');

test.each(['glulam', 'segment-timber'] as const)(
  'every field and choice of a %s study has words',
  (product) => {
    const fields = [commonSchema, productOf(product).schema]
      .flatMap((schema) => fieldsOf(z.toJSONSchema(schema, { io: 'input' })))
      .filter(({ path }) => !/^(sweep|variants)\.|(^|\.)format$|\.(origin|description)\./.test(path));
    expect(fields.length).toBeGreaterThan(20);
    for (const { path, choices } of fields) {
      const spec = fieldOf(path, studyField(product));
      expect(spec, path).toBeDefined();
      if (choices) expect(Object.keys(spec!.choices!).sort(), path).toEqual(choices.toSorted());
    }
  },
);

test.each([
  ['section.width', 'Width', 'Breite'],
  [
    'section.zones.1.sorting.density',
    'Zone 2: Tighter limits: Density at least',
    'Zone 2: Verschärfte Grenzwerte: Rohdichte mindestens',
  ],
  [
    'grades.T14.5.density.mean',
    'Grade T14.5: Oven-dry density: Mean',
    'Sortierklasse T14.5: Darrrohdichte: Mittelwert',
  ],
  ['sweep.test.span', 'Sweep: Span', 'Parameterreihe: Stützweite'],
  [
    'variants.2.set.production.logs',
    'Variant 3: Logs laid in turn',
    'Variante 3: Zahl der Stämme, die sich abwechseln',
  ],
  ['section.constructor', 'section.constructor', 'section.constructor'],
])('names %s', (path, en, de) => expect(fieldName(path)).toEqual({ en, de }));

test.each([
  ['test.span', 10_800, '10,800 mm', '10.800 mm'],
  ['joints.tensileStrength', 22.5, '22.5 N/mm²', '22,5 N/mm²'],
  ['joints.tensileStrength', null, 'from the boards’ properties', 'aus Brettkennwerten'],
  ['material.boardLengths.shortShare', 0.5, '50 %', '50 %'],
  ['material.regressions.jointTensileStrength.modulus', 6.14e-5, '0.0000614', '0,0000614'],
  ['test.kind', 'uniform', 'Uniform load', 'Gleichlast'],
  ['production.shuffled', true, 'yes', 'ja'],
  ['section.zones', zones, '3 × T22 + 14 × T14 + 3 × T22', '3 × T22 + 14 × T14 + 3 × T22'],
])('puts %s = %j into words', (path, value, en, de) => {
  expect(Object.values(valueText(path, value)).map(spaced)).toEqual([en, de]);
});

test('gives a field’s unit', () => {
  expect(['test.span', 'joints.factor', 'nothing'].map(fieldUnit)).toEqual(['mm', '', '']);
});

describe('a case’s label', () => {
  const labels = (more) => plan(more).cases.map((each) => spaced(caseLabel(each).en));

  test('gives the depth beside the lamellae of one zone', () => {
    const variants = [{ label: 'Wide', set: { 'section.width': 200 } }];
    const sweep = { 'section.zones.1.lamellae': [4, 34], 'joints.tensileStrength': [30] };
    expect(labels({ variants, sweep })).toEqual([
      'Wide · Inner zone: Lamellae 4 (Depth 300 mm) · Joint tensile strength 30 N/mm²',
      'Wide · Inner zone: Lamellae 34 (Depth 1,200 mm) · Joint tensile strength 30 N/mm²',
    ]);
  });

  test('tells apart two layups of one depth', () => {
    const sweep = { 'section.zones.0.lamellae': [2, 3], 'section.zones.1.lamellae': [13, 14] };
    expect(new Set(labels({ sweep })).size).toBe(4);
  });

  test('is the study’s name where there is one case', () => expect(labels({})).toEqual(['Study']));
});

describe('a study’s inputs', () => {
  const paths = (more) => describeStudy(plan(more).study).map(({ path }) => path);

  test.each(examples)('of $file hold no key and no JSON', ({ study }) => {
    const { study: whole, cases } = planStudy(study);
    const texts = describeStudy(whole).flatMap(({ name, value }) => [name, value]);
    const all = [...texts, ...cases.map(caseLabel)].flatMap(Object.values).join('\n');
    expect(all).not.toMatch(/undefined|NaN|[{"]|\b[a-z]+\.[a-z]\w+|\b[a-z]+[A-Z]\w/);
    expect(new Set(cases.map((each) => caseLabel(each).de)).size).toBe(cases.length);
  });

  test('leave out what has no effect in any case', () => {
    expect(paths({})).not.toContain('material.whorls.spacing');
    expect(paths({ sweep: { 'material.knots': ['quotients', 'whorls'] } })).toContain(
      'material.whorls.spacing',
    );
    expect(paths({ targetClass: 'GL30c' }).filter((path) => path.endsWith('joints.tensileStrength'))).toEqual(
      ['sweep.joints.tensileStrength'],
    );
  });

  test('show no value that no case uses', () => {
    const value = (path, more) =>
      spaced(describeStudy(plan(more).study).find((each) => each.path === path)!.value.en);
    const sweep = { 'section.zones.1.grade': ['T8'] };
    expect(value('section.zones', { sweep })).toBe('3 × T22 + 14 × [varied] + 3 × T22');
    const variants = [
      { label: 'A', set: { test: { span: 6000 }, 'section.width': 80 } },
      { label: 'B', set: { 'test.span': 9000 } },
    ];
    expect([value('test.span', { variants }), value('section.width', { variants })]).toEqual([
      '[varied]',
      '100 mm',
    ]);
  });

  test('list only the grades that some case uses, whatever the study holds', () => {
    const held = plan({ section: { zones: [{ grade: 'EDYN-2', lamellae: 20 }] } }).study.grades;
    const grades = (more) => paths({ grades: held, ...more }).filter((path) => path.startsWith('grades.'));
    expect(Object.keys(plan({ grades: held }).study.grades)).toContain('EDYN-2');
    expect(grades({})).toEqual(['grades.T22', 'grades.T14']);
    expect(grades({ sweep: { 'section.zones.1.grade': ['T14.5', 'EDYN-2'] } }).sort()).toEqual([
      'grades.EDYN-2',
      'grades.T14.5',
      'grades.T22',
    ]);
  });

  const segment = { product: 'segment-timber', section: {} };
  const member = {
    kind: 'member',
    length: 6000,
    supports: [0, 6000],
    loads: [{ kind: 'uniform', value: 2 }],
  };
  test.each([
    ['joints.adjustment', {}, { joints: { tensileStrength: 30 } }],
    ['joints.adjustment', { joints: { tensileStrength: 30, cov: 0.2 } }, { targetClass: 'GL30c' }],
    ['joints.outerLamellae', {}, { sweep: { 'joints.loadedZone': ['random', 'forced'] } }],
    ['test.unitWeight', { test: member }, { test: { ...member, selfWeight: true } }],
    ['joints.factor', { ...segment, joints: { tensileStrength: 25 } }, segment],
    ['assumptions.bendingStress', { ...segment, test: { kind: 'tension' } }, segment],
  ])('name %s only where it acts', (path, idle, acting) => {
    expect(paths(idle)).not.toContain(path);
    expect(paths(acting)).toContain(path);
  });

  test('give a prescribed joint strength in tension and in bending, in zones and variants too', () => {
    const both = 'ft,j,k = 28,6 N/mm², fm,j,k = 40 N/mm² (Faktor 1,4)';
    const inputs = describeStudy(
      plan({
        joints: { tensileStrength: 28.571 },
        section: {
          zones: [
            { grade: 'T22', lamellae: 2, jointStrength: 28.571 },
            { grade: 'T14', lamellae: 8 },
          ],
        },
        variants: [
          { label: 'A', set: {} },
          { label: 'B', set: { 'joints.tensileStrength': 28.571 } },
        ],
      }).study,
    );
    const naming = inputs.filter(({ value }) => spaced(value.de).includes(both));
    expect(naming.map(({ path }) => path)).toEqual(['variants.1', 'section.zones', 'joints.tensileStrength']);
  });

  test('mark the assumed values', () => {
    const assumed = describeStudy(plan().study).filter((input) => input.assumed);
    expect(assumed.map(({ path }) => path)).toEqual([
      'material.knotQuotient',
      'elasticity.acrossGrain',
      'elasticity.shear',
    ]);
  });

  test('differ only where the studies do', () => {
    const studies = [plan({ joints: { factor: 1.2 } }), plan({ name: 'Other', seed: '2' })].map(
      ({ study }) => study,
    );
    const rows = differingInputs(studies).map(({ path, values }) => [
      path,
      ...values.map((value) => value?.de),
    ]);
    expect(rows).toEqual([
      ['seed', '1', '2'],
      ['joints.factor', '1,2', undefined],
    ]);
  });
});
