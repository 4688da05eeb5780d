import { localized, verbatim } from '../../text';
import type { Assumption } from '../product';
import type { SegmentInput } from './schema';

const modulus = (value: number) =>
  localized({ en: (n) => `${n(value)} N/mm²`, de: (n) => `${n(value)} N/mm²` });

const readings = {
  'of-whorl': { en: 'shares of the whorl’s largest', de: 'Anteile des größten Astes im Quirl' },
  'of-log': { en: 'shares of the log’s largest', de: 'Anteile des größten Astes im Stamm' },
  independent: { en: 'scatter independently', de: 'streuen unabhängig voneinander' },
  truncated: { en: 'none below that of the knottiest cell', de: 'keine unter der der astigsten Zelle' },
};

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
  {
    name: { en: 'Sizes of a whorl’s lesser knots', de: 'Größe der übrigen Äste eines Quirls' },
    value: readings[assumptions.knotSizes],
  },
  {
    name: { en: 'Tensile strengths within a strip', de: 'Zugfestigkeiten einer Elementarlamelle' },
    value: readings[assumptions.strengthScatter],
  },
];
