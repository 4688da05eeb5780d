import { z } from 'zod';
import { dataSetNameSchema, dataSetSchema } from '@core/data-sets/data-set';
import { dataSetsOf } from '@main/data-sets/library';
import { handler } from './handler';

const named = z.strictObject({ name: dataSetNameSchema });

export const dataSets = {
  list: handler(z.void(), (_, { archive }) => dataSetsOf(archive).list()),

  get: handler(named, ({ name }, { archive }) => dataSetsOf(archive).get(name)),

  save: handler(
    z.strictObject({ dataSet: dataSetSchema, replace: z.boolean().optional() }),
    ({ dataSet, replace }, { archive }) => dataSetsOf(archive).save(dataSet, replace),
  ),

  remove: handler(named, ({ name }, { archive }) => dataSetsOf(archive).remove(name)),
};
