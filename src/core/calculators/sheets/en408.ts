import { refuse } from '../../base/errors';
import { text } from '../../base/text';
import { editions } from '../../standards/editions';
import { globalModulus, localModulus } from '../../standards/en408-modulus';
import { calculator, named } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities, stress } from './quantities';

const names = {
  global: text('Global modulus', 'Globaler E-Modul'),
  local: text('Local modulus', 'Lokaler E-Modul'),
};
const deflection = (en: string, de: string, start: number, kind: string) => ({
  ...named(en, de, 'Δw', 'mm'),
  start,
  when: { kind: [kind] },
});

export const en408 = calculator({
  title: text('EN 408: modulus from a bending test', 'EN 408: E-Modul aus dem Biegeversuch'),
  about: text(
    'From an elastic step of the total load in four-point bending. The local modulus takes the deflection within five depths between the loads, which is free of shear.',
    'Aus einer elastischen Stufe der Gesamtlast im Vierpunkt-Biegeversuch. Der lokale E-Modul nimmt die Durchbiegung auf der Länge 5 h zwischen den Lasten, die frei von Schub ist.',
  ),
  source: text('EN 408', 'EN 408'),
  confirmed: editions.en408.confirmed,
  inputs: {
    kind: { label: text('Modulus', 'E-Modul'), options: names, start: 'global' },
    width: { ...quantities.width, start: 100 },
    depth: { ...quantities.depth, start: 600 },
    span: { ...quantities.span, start: 10_800, when: { kind: ['global'] } },
    shearSpan: { ...quantities.shearSpan, start: 3600 },
    load: { ...named('Step of the total load', 'Stufe der Gesamtlast', 'ΔF', 'kN'), start: 30 },
    deflection: deflection('Deflection at midspan', 'Durchbiegung in Feldmitte', 30, 'global'),
    localDeflection: deflection('Deflection within 5 h', 'Durchbiegung auf 5 h', 2.6, 'local'),
    shearModulus: {
      ...named('Shear modulus', 'Schubmodul', 'G', stress),
      start: 650,
      when: { kind: ['global'] },
    },
  },
  work({ kind, width, depth, span, shearSpan, load, shearModulus, ...given }) {
    const key = kind === 'global' ? 'deflection' : 'localDeflection';
    const step = given[key];
    const test = {
      width: width.value,
      depth: depth.value,
      shearSpan: shearSpan.value,
      load: 1000 * load.value,
      deflection: step.value,
    };
    const result = { label: names[kind], unit: stress, decimals: 0, answer: true };
    const plot = {
      input: key,
      over: [0.7 * step.value, 1.5 * step.value] as [number, number],
      curves: [{ step: 'modulus' }],
    };
    const force = tex`1000 \cdot ${load}`;
    if (kind === 'local') {
      const formula = tex`\frac{${shearSpan} \cdot (5 \cdot ${depth})^{2} \cdot ${force}}{16 \cdot (${width} \cdot ${depth}^{3} / 12) \cdot ${step}}`;
      return {
        steps: {
          modulus: { ...result, symbol: 'E_{m,l}', value: localModulus(test, 5 * depth.value), formula },
        },
        plot,
      };
    }
    if (2 * shearSpan.value > span.value)
      refuse(
        'shearSpan',
        text('must not exceed half of the span', 'darf die halbe Stützweite nicht übersteigen'),
      );
    const value = globalModulus(test, span.value, shearModulus.value);
    if (!(value > 0 && value < Infinity))
      refuse(
        'deflection',
        text('is less than shear alone would cause', 'ist kleiner als die Durchbiegung allein aus Schub'),
      );
    const flexibility = tex`\frac{2 \cdot ${step}}{${force}} - \frac{6 \cdot ${shearSpan}}{5 \cdot ${shearModulus} \cdot ${width} \cdot ${depth}}`;
    const formula = tex`\frac{3 \cdot ${shearSpan} \cdot ${span}^{2} - 4 \cdot ${shearSpan}^{3}}{2 \cdot ${width} \cdot ${depth}^{3} \cdot \left(${flexibility}\right)}`;
    return { steps: { modulus: { ...result, symbol: 'E_{m,g}', value, formula } }, plot };
  },
});
