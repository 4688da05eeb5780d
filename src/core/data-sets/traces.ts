// A study holds what was derived from test data, and no link to them. Its data sets are those that give these very
// figures, which also holds after a data set was renamed, and tells two of one name apart.
import { InputError } from '../base/errors';
import { isGroup, valueAt, withField } from '../base/paths';
import { gradeSchema, type Grade } from '../products/glulam/timber/grades/schema';
import { regressionsSchema, type Property } from '../products/glulam/timber/material/regressions';
import { mentions } from '../products/kit/field-text';
import { mean } from '../statistics/moments';
import { knownLamellaeOf } from './as-built';
import type { DataSet } from './data-set';
import { boardTestsIn } from './grade-strength';
import { allRows, groupsOf, type Group } from './groups';
import { jointStrengthOf } from './joints';
import { materialRegression, modelsLike } from './material-regression';
import { measuredBoardsOf, usualStaticToDynamic } from './measured-boards';
import { regress } from './regress';

/** How well a data set fits something in a study; 0 for not at all. */
type Trace = (dataSet: DataSet) => number;

/** Undefined where the data do not allow it. */
function ifPossible<Value>(compute: () => Value): Value | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Whether `held` has all that `derived` has. It may have more, such as defaults. */
const holds = (held: unknown, derived: unknown): boolean =>
  isGroup(derived)
    ? isGroup(held) && Object.entries(derived).every(([key, value]) => holds(held[key], value))
    : derived === undefined || held === derived;

/** All rows, and then each group. */
const partsOf = (dataSet: DataSet): (Pick<Group, 'rows'> & Partial<Group>)[] => [
  { rows: allRows(dataSet) },
  ...(ifPossible(() => groupsOf(dataSet, 'group')) ?? []),
];

const bestPart =
  (fit: (dataSet: DataSet, rows: number[], group?: string) => number | boolean): Trace =>
  (dataSet) =>
    Math.max(
      ...partsOf(dataSet).map(({ name, rows }) => Number(ifPossible(() => fit(dataSet, rows, name)) ?? 0)),
    );

/** A grade's description gives the number of its boards and their data set. The user may have edited its figures since. */
function gradeTrace(grade: Grade): Trace[] {
  const [, count, origin] =
    /^From ([\d,]+) measured boards \((.*)\)$/s.exec(grade.description?.en ?? '') ?? [];
  if (!count) return [];
  const isMean = (held: unknown, values: number[]) =>
    values.length > 0 && valueAt(held, 'mean') === Number(mean(values).toPrecision(5));
  return [
    bestPart((dataSet, rows, group) => {
      const ratio = usualStaticToDynamic();
      const boards = measuredBoardsOf(dataSet, rows, ratio).boards.filter(
        (board) => Object.keys(board).length > 0,
      );
      const tests = boardTestsIn(dataSet, rows);
      if (Math.max(boards.length, tests?.n ?? 0) !== Number(count.replaceAll(',', ''))) return 0;
      const moduli = boards.flatMap((board) => board.dynamicModulus ?? []);
      const figures = [
        isMean(
          grade.density,
          boards.flatMap((board) => board.density ?? []),
        ),
        isMean(
          grade.largestKnotRatio,
          boards.flatMap((board) => board.largestKnotRatio || []),
        ),
        moduli.length > 0 && Math.abs(ratio * mean(moduli) - Number(grade.reference.meanModulus)) <= 1,
        tests && Number(tests.characteristic.toFixed(1)) === grade.strengthBasis?.strength,
      ];
      const isNamed = origin === [dataSet.name, group].filter(Boolean).join(', ');
      return 2 * figures.filter(Boolean).length + Number(isNamed);
    }),
  ];
}

function jointTrace(joints: unknown): Trace[] {
  const basis = valueAt(joints, 'basis');
  // Joints that were set to another strength since are no longer the tested ones.
  if (!basis || valueAt(basis, 'strength') !== valueAt(joints, 'tensileStrength')) return [];
  return [bestPart((dataSet, _, group) => holds(basis, jointStrengthOf(dataSet, group).basis))];
}

const regressionTraces = (regressions: unknown): Trace[] =>
  Object.entries(regressionsSchema.safeParse(regressions).data ?? {}).flatMap(([key, held]) => {
    const property = key as Property;
    if (!held) return [];
    return bestPart((dataSet, rows) =>
      modelsLike(dataSet, property, held).some(({ response, terms }) =>
        holds(held, materialRegression(dataSet, regress(dataSet, rows, response, terms), property)),
      ),
    );
  });

const lamellaTrace = (known: unknown): Trace[] =>
  Array.isArray(known) && known.length > 0
    ? [(dataSet) => Number(ifPossible(() => holds(known, knownLamellaeOf(dataSet))) ?? 0)]
    : [];

/** The study, which may be unfinished, and each of its variants. */
function formsOf(study: unknown): unknown[] {
  const variants = valueAt(study, 'variants');
  const varied = (Array.isArray(variants) ? variants : []).map((variant) =>
    ifPossible(() =>
      Object.entries(valueAt(variant, 'set') ?? {}).reduce(
        (changed, [path, value]) => withField(changed, path, value),
        study,
      ),
    ),
  );
  return [study, ...varied];
}

function usedGrades(study: unknown): unknown[] {
  const others = withField(study, 'grades', null);
  return Object.entries(valueAt(study, 'grades') ?? {}).flatMap(([name, grade]) =>
    mentions(others, name) ? grade : [],
  );
}

const distinct = (values: unknown[]) => [
  ...new Map([...new Set(values)].map((value) => [JSON.stringify(value), value])).values(),
];

/**
 * The data sets that gave these studies their own grades, tested joints, regressions and known lamellae.
 * `candidates` is called only where a study has any of these.
 */
export function dataSetsBehind(studies: unknown[], candidates: () => DataSet[]): DataSet[] {
  const forms = studies.flatMap(formsOf);
  const all = (path: string) => distinct(forms.map((form) => valueAt(form, path)));
  const traces = [
    ...distinct(studies.flatMap(usedGrades))
      .flatMap((grade) => gradeSchema.safeParse(grade).data ?? [])
      .flatMap(gradeTrace),
    ...all('joints').flatMap(jointTrace),
    ...all('material.regressions').flatMap(regressionTraces),
    ...all('knownLamellae').flatMap(lamellaTrace),
  ];
  const dataSets = traces.length > 0 ? candidates() : [];
  const found = traces.map((trace) => {
    const fits = dataSets.map(trace);
    return dataSets[fits.indexOf(Math.max(1, ...fits))];
  });
  return dataSets.filter((dataSet) => found.includes(dataSet));
}
