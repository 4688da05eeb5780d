import { localized, verbatim } from '../../text';
import type { Assumption } from '../product';
import type { SegmentInput } from './schema';

const modulus = (value: number) =>
  localized({ en: (n) => `${n(value)} N/mm²`, de: (n) => `${n(value)} N/mm²` });

/** What Windeck 2021 leaves open, as this case settles it. */
export const assumptionsOf = ({ assumptions }: SegmentInput): Assumption[] => [
  {
    name: { en: 'Modulus across the grain', de: 'E-Modul quer zur Faser' },
    value: modulus(assumptions.acrossGrain),
  },
  { name: { en: 'Shear modulus', de: 'Schubmodul' }, value: modulus(assumptions.shear) },
  { name: { en: 'Rolling shear modulus', de: 'Rollschubmodul' }, value: modulus(assumptions.rollingShear) },
  { name: { en: 'Poisson’s ratios', de: 'Querdehnzahlen' }, value: verbatim('0') },
  {
    name: { en: 'Whorl number, from the top of the tree', de: 'Quirlnummer ab der Baumspitze' },
    value: verbatim(String(assumptions.whorlNumber)),
  },
];
