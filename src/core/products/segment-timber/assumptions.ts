import { verbatim } from '../../base/text';
import { textOf } from '../kit/field-text';
import type { Assumption } from '../kit/product';
import { segmentFields } from './fields';
import { idleInputs } from './in-use';
import type { SegmentInput } from './schema';

/** What Windeck 2021 leaves open, as this case settles it. */
export function assumptionsOf(input: SegmentInput): Assumption[] {
  const values: Record<string, string | number> = input.assumptions;
  const idle = idleInputs(input);
  const chosen = Object.entries(segmentFields.assumptions.fields ?? {})
    .filter(([key]) => !idle.includes(`assumptions.${key}`))
    .map(([key, spec]) => ({
      name: spec.name,
      value: textOf(values[key], spec),
    }));
  return [...chosen, { name: { en: 'Poisson’s ratios', de: 'Querdehnzahlen' }, value: verbatim('0') }];
}
