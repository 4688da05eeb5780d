import { inEach, text, type Text } from '../base/text';
import { productOf, type ProductName } from '../products';

/** A product's measure of knots: its abbreviation, that with its words ("knot area ratio KAR"), and its definition. */
export function knotMeasureOf(product: ProductName): { short: string; inFull: Text; meaning?: Text } {
  const { knotRatioName: short, knotRatioWords } = productOf(product);
  const name = knotRatioWords?.name ?? text('knot ratio', 'Ästigkeit');
  return {
    short,
    inFull: inEach((language) => `${name[language]} ${short}`),
    meaning: knotRatioWords?.meaning,
  };
}
