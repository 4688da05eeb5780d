import type { DataSet } from './data-set';
import { isPlausible } from './quantities';
import { findSeries } from './series';

/** The data set without its implausible values. Their flags keep what they were. */
export function withoutImplausible(dataSet: DataSet): DataSet {
  const columns = dataSet.columns.map((column) => {
    if (column.type !== 'number') return column;
    const converted = findSeries(dataSet, column.name).values;
    return {
      ...column,
      values: column.values.map((value, row) =>
        isPlausible(column.quantity, Number(converted[row])) ? value : null,
      ),
    };
  });
  const flags = dataSet.flags.map((flag) =>
    flag.reason === 'implausible' ? { ...flag, reason: 'omitted' as const } : flag,
  );
  return { ...dataSet, columns, flags };
}
