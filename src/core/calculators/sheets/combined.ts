import { text } from '../../base/text';
import { combinedLayupFactor } from '../../formulas/combined-layup';
import { calculator, named } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities, stress } from './quantities';

export const combined = calculator({
  title: text('Combined layup', 'Kombinierter Aufbau'),
  about: text(
    'A softer core raises the stress in the outer lamellae by the factor µ. It holds for a symmetric layup that fails in its outer lamellae. The report reads µ from a chart; here it comes from composite theory.',
    'Eine weichere Innenzone erhöht die Spannung der Randlamellen um den Faktor µ. Er gilt für einen symmetrischen Aufbau, der in den Randlamellen versagt. Der Bericht liest µ aus einem Diagramm ab; hier folgt es aus der Verbundtheorie.',
  ),
  source: text('Blaß et al. 2009, 4.4 and equation 19', 'Blaß et al. 2009, 4.4 und Gleichung 19'),
  inputs: {
    coreShare: {
      ...named('Core’s share of the depth', 'Anteil der Innenzone an der Höhe', 'β'),
      start: 0.6,
      allowed: { min: 0, max: 1 },
      valid: [0, 0.67],
    },
    outerModulus: {
      ...named('Modulus of the outer lamellae', 'E-Modul der Randlamellen', 'E_{1}', stress),
      start: 13_750,
    },
    coreModulus: {
      ...named('Modulus of the core', 'E-Modul der Innenzone', 'E_{2}', stress),
      start: 11_000,
    },
    homogeneous: {
      ...quantities.beam,
      label: text('Strength of the homogeneous beam', 'Festigkeit des homogenen Trägers'),
      start: 27.8,
    },
  },
  work({ coreShare, outerModulus, coreModulus, homogeneous }) {
    const factor = {
      ...quantities.layupFactor,
      value: combinedLayupFactor(coreShare.value, outerModulus.value / coreModulus.value),
      formula: tex`\frac{1}{1 - ${coreShare}^{3} \cdot \left(1 - \frac{${coreModulus}}{${outerModulus}}\right)}`,
      decimals: 3,
      answer: true,
    };
    return {
      steps: {
        factor,
        strength: {
          label: text('Strength of the combined beam', 'Festigkeit des kombinierten Trägers'),
          symbol: 'f_{m,c,k}',
          unit: stress,
          value: homogeneous.value / factor.value,
          formula: tex`\frac{${homogeneous}}{${factor}}`,
          decimals: 1,
          equation: 19,
          answer: true,
        },
      },
      valid: { coreModulus: [null, outerModulus.value] },
      plot: { input: 'coreShare', over: [0, 0.9], curves: [{ step: 'factor' }] },
    };
  },
});
