import { verbatim } from '../../text';
import { segmentTerms } from '../describe/segment-terms';
import { inEach } from '../describe/term';
import type { Assumption } from '../product';
import type { SegmentInput } from './schema';

/** What Windeck 2021 leaves open, as this case settles it. */
export function assumptionsOf({ assumptions }: SegmentInput): Assumption[] {
  const terms = segmentTerms.assumptions.fields ?? {};
  const chosen = Object.entries(assumptions).map(([key, value]) => {
    const { name, unit = '', choices } = terms[key];
    return {
      name,
      value: choices?.[value] ?? inEach((language) => `${value.toLocaleString(language)} ${unit}`.trim()),
    };
  });
  return [...chosen, { name: { en: 'Poisson’s ratios', de: 'Querdehnzahlen' }, value: verbatim('0') }];
}
