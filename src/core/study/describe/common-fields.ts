import { verbatim } from '../../base/text';
import { productNames, productOf } from '../../products';
import { choice, group, list, number, plain, strength } from '../../products/kit/field';
import { strengthClassNames } from '../../standards/en14080-classes';

export const commonFields = {
  name: plain('text')('Name', 'Name'),
  product: choice(
    'Product',
    'Produkt',
    Object.fromEntries(productNames.map((name) => [name, productOf(name).name])),
  ),
  beams: number('Beams per case', 'Träger je Fall', { step: 500 }),
  precision: strength('Target width of the interval', 'Zielbreite des 95-%-Intervalls', { step: 0.1 }),
  screening: plain('flag')('Screening', 'Vorauswahl'),
  seed: plain('text')('Seed', 'Startwert der Zufallszahlen'),
  targetClass: choice(
    'Target class',
    'Zielklasse',
    Object.fromEntries(strengthClassNames.map((name) => [name, verbatim(name)])),
  ),
};

export const sweepField = plain('named')('Sweep', 'Parameterreihe');
export const variantsField = list(
  'Variants',
  'Varianten',
  group('Variant', 'Variante', { label: commonFields.name }),
);
