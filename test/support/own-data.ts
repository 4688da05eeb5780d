import { draftDataSet } from '@core/data-sets/import';
import { templateFile } from '@core/data-sets/templates';

/** The made-up table of a kind as a data set. A `factor` on its measured values makes it other data. */
export function madeUp(kind, name: string, factor = 1) {
  const { dataSet } = draftDataSet(templateFile(kind, 'en'), { kind });
  const columns = dataSet.columns.map((column) =>
    /density|modulus|strength|knot/i.test(column.quantity ?? '')
      ? { ...column, values: column.values.map((value) => value && value * factor) }
      : column,
  );
  return { ...dataSet, name, columns };
}
