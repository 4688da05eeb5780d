import { text, verbatim, type Text } from '../../base/text';
import type { Assumption } from '../kit/product';
import { adjustsJoints } from './in-use';
import type { GlulamInput } from './schema';

/** A value that reads the same in both languages but for its numbers. */
const numbers = (pattern: string, ...values: number[]): Text =>
  text(pattern, pattern, Object.fromEntries(values.entries()));

/** What the publications leave open, as this case settles it. */
export function assumptionsOf(input: GlulamInput): Assumption[] {
  const { elasticity, material, joints } = input;
  const { knotQuotient, whorls, additiveScatter } = material;
  const all: (Assumption | false)[] = [
    {
      name: { en: 'Modulus across the grain', de: 'E-Modul quer zur Faser' },
      value: numbers('{0, number} N/mm²', elasticity.acrossGrain),
    },
    {
      name: { en: 'Shear modulus', de: 'Schubmodul' },
      value: numbers('{0, number} N/mm²', elasticity.shear),
    },
    { name: { en: 'Poisson’s ratios', de: 'Querdehnzahlen' }, value: verbatim('0') },
    material.knots === 'quotients' && {
      name: {
        en: 'Quotient K of one knot to the next larger',
        de: 'Quotient K eines Asts zum nächstgrößeren',
      },
      value: numbers('Beta({0, number}; {1, number})', knotQuotient.alpha, knotQuotient.beta),
    },
    material.knots === 'whorls' && {
      name: {
        en: 'Whorl spacing: least in a board + range',
        de: 'Quirlabstand: kleinster im Brett + Spanne',
      },
      value: numbers('{0, number} + {1, number} mm', whorls.leastSpacing.mean, whorls.spacingRange.mean),
    },
    material.knots === 'whorls' && {
      name: {
        en: 'Multiple of the characteristic KAR: least in a board + range',
        de: 'Vielfaches des charakteristischen KAR-Werts: kleinstes im Brett + Spanne',
      },
      value: numbers('{0, number} + {1, number}', whorls.leastMultiple.mean, whorls.multipleRange.mean),
    },
    material.modulusScatter === 'additive' && {
      name: {
        en: 'Scatter of the modulus between and within boards',
        de: 'Streuung des E-Moduls zwischen und in den Brettern',
      },
      value: numbers('{0, number}; {1, number} N/mm²', additiveScatter.board, additiveScatter.cellMean),
    },
    material.cells === 'fink-koehler' && {
      name: {
        en: 'Compression with Fink and Köhler’s cells',
        de: 'Druck bei den Zellen nach Fink und Köhler',
      },
      value: { en: 'as in Blaß et al. 2009', de: 'wie bei Blaß et al. 2009' },
    },
    adjustsJoints(input) && {
      name: {
        en: 'Joints are brought to their target by',
        de: 'Keilzinkenverbindungen erreichen den Sollwert durch',
      },
      value:
        joints.adjustment === 'shift'
          ? { en: 'a shift', de: 'Verschieben' }
          : { en: 'a factor', de: 'einen Faktor' },
    },
  ];
  return all.filter((assumption) => assumption !== false);
}
