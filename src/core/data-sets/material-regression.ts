import { refuse } from '../base/errors';
import { parse } from '../base/parse';
import {
  publishedRegressions,
  regressionsSchema,
  regressorsOf,
  type Property,
  type Regression,
  type Regressor,
} from '../products/glulam/timber/material/regressions';
import type { DataSet } from './data-set';
import type { Quantity } from './quantities';
import { labelOf, type RegressionResult, type Variable } from './regress';
import { findSeries, seriesFor, seriesOf } from './series';

/** The quantities that can stand for each property of a cell. */
const responses: Record<Property, Quantity[]> = {
  tensileStrength: ['tensileStrength', 'strength'],
  tensileModulus: ['staticModulus'],
  compressiveStrength: ['compressiveStrength', 'strength'],
  compressiveModulus: ['staticModulus'],
  jointTensileStrength: ['tensileStrength', 'strength'],
  jointTensileModulus: ['staticModulus'],
  jointCompressiveStrength: ['compressiveStrength', 'strength'],
  jointCompressiveModulus: ['staticModulus'],
};

const forms: Record<Regressor, { quantity: Quantity; log?: boolean; times?: Quantity }> = {
  density: { quantity: 'dryDensity' },
  knotRatio: { quantity: 'knotRatio' },
  dynamicModulus: { quantity: 'dynamicModulus' },
  modulus: { quantity: 'staticModulus' },
  logModulus: { quantity: 'staticModulus', log: true },
  logModulusTimesKnotRatio: { quantity: 'staticModulus', log: true, times: 'knotRatio' },
};

const propertiesOf = ({ kind }: DataSet): Property[] =>
  (Object.keys(responses) as Property[]).filter((name) => name.startsWith('joint') === (kind === 'joints'));

function variableFor(dataSet: DataSet, term: Regressor): Variable | undefined {
  const all = seriesOf(dataSet);
  const { quantity, log, times } = forms[term];
  const [column, factor] = [seriesFor(all, quantity), times && seriesFor(all, times)];
  return column && (!times || factor) ? { column: column.name, log, times: factor?.name } : undefined;
}

/** The published regressions that a data set has the columns for, each as a model to fit. */
export function publishedForms(
  dataSet: DataSet,
): { property: Property; response: Variable; terms: Variable[] }[] {
  if (dataSet.kind !== 'boards' && dataSet.kind !== 'joints') return [];
  return propertiesOf(dataSet).flatMap((property) => {
    const response = seriesFor(seriesOf(dataSet), ...responses[property]);
    const terms = regressorsOf[property]
      .filter((term) => term in publishedRegressions[property])
      .map((term) => variableFor(dataSet, term));
    if (!response || !terms.every((term) => term !== undefined)) return [];
    return { property, response: { column: response.name, log: true }, terms };
  });
}

/** The properties whose published regression a regression on this column may replace. */
export function replaceable(dataSet: DataSet, column: string): Property[] {
  const { quantity } = findSeries(dataSet, column);
  if (!quantity || dataSet.kind === 'beams') return [];
  return propertiesOf(dataSet).filter((property) => responses[property].includes(quantity));
}

/** The models of this data set that have just the terms of a study's own regression. */
export function modelsLike(dataSet: DataSet, property: Property, regression: Regression) {
  const terms = regressorsOf[property]
    .filter((term) => regression[term])
    .map((term) => variableFor(dataSet, term));
  if (!terms.every((term) => term !== undefined)) return [];
  return seriesOf(dataSet)
    .filter(({ name }) => replaceable(dataSet, name).includes(property))
    .map(({ name }) => ({ response: { column: name, log: true }, terms }));
}

/** A fitted regression in the form that `material.regressions` of a study takes. */
export function materialRegression(
  dataSet: DataSet,
  result: RegressionResult,
  property: Property,
): Regression {
  const { response, intercept, scatter } = result;
  if (!replaceable(dataSet, response.column).includes(property) || !response.log || response.times)
    refuse('', {
      en: 'A regression of the material needs the logarithm of that same property, from tests of boards or joints, as its response',
      de: 'Eine Regression des Materials braucht als Zielgröße den Logarithmus eben dieser Eigenschaft aus Brett- oder Keilzinkenversuchen',
    });
  const quantityOf = (column?: string) =>
    column === undefined ? undefined : findSeries(dataSet, column).quantity;
  const rounded = (value: number) => Number(value.toPrecision(6));
  const regression: Regression = { intercept: rounded(intercept.value), scatter: rounded(scatter) };
  for (const { variable, value } of result.terms) {
    const term = regressorsOf[property].find((name) => {
      const { quantity, log, times } = forms[name];
      return (
        quantity === quantityOf(variable.column) &&
        !log === !variable.log &&
        times === quantityOf(variable.times)
      );
    });
    if (!term) {
      const possible = regressorsOf[property]
        .flatMap((name) => variableFor(dataSet, name) ?? [])
        .map(labelOf);
      refuse('', {
        en: `The material has no place for the term ${labelOf(variable)}. Possible are: ${possible.join('; ') || '–'}`,
        de: `Im Material ist für den Regressor ${labelOf(variable)} kein Platz. Möglich sind: ${possible.join('; ') || '–'}`,
      });
    }
    regression[term] = (regression[term] ?? 0) + rounded(value);
  }
  parse(regressionsSchema, { [property]: regression });
  return regression;
}
