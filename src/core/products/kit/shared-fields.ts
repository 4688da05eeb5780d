import { text } from '../../base/text';
import { choice, heading, length, modulus, number, strength } from './field';
import { jointStrengthText } from './joint-text';
import { memberFields } from './member-fields';

export const testField = heading('Test', 'Lagerung und Belastung', {
  kind: choice('Load case', 'Lastfall', {
    'four-point': text('Four-point bending', 'Vierpunktbiegung'),
    'three-point': text('Three-point bending', 'Dreipunktbiegung'),
    uniform: text('Uniform load', 'Gleichlast'),
    tension: text('Tension', 'Zug'),
    member: text('Real member', 'Bauteil'),
  }),
  span: length('Span', 'Stützweite', {
    step: 150,
    absent: text('by EN 408', 'nach EN 408'),
    unless: ['test.kind', 'member'],
  }),
  loadSpacing: length('Distance between the loads', 'Abstand der Lasten', {
    step: 300,
    absent: text('a third of the span', 'ein Drittel der Stützweite'),
    needs: ['test.kind', 'four-point'],
  }),
  ...memberFields,
});

export const lamellaThickness = length('Lamella thickness', 'Lamellendicke', { step: 5 });

export const jointStrength = strength('Joint tensile strength', 'Keilzinkenzugfestigkeit', {
  symbol: 'f_{t,j,k}',
  absent: text('from the boards’ properties', 'aus Brettkennwerten'),
  inFull: jointStrengthText,
});
export const jointFactor = number('Factor on joint strength', 'Faktor auf die Keilzinkenfestigkeit', {
  step: 0.05,
});

const assumedModulus = { assumed: true, step: 50 };
export const elasticFields = {
  acrossGrain: modulus('Modulus across the grain', 'E-Modul quer zur Faser', {
    ...assumedModulus,
    symbol: 'E_{90}',
  }),
  shear: modulus('Shear modulus', 'Schubmodul', assumedModulus),
};
