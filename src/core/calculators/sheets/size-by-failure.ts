import { text } from '../../base/text';
import {
  draftDepthFactor,
  referenceBeam,
  regressedSizeFactor,
  sizeRegressions,
  type SizeRegression,
} from '../../formulas/size-regressions';
import { calculator, named, type Quantity, type Step } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities } from './quantities';

const failures = {
  joint: text('Failure at a joint', 'Keilzinkenbruch'),
  wood: text('Failure in the wood', 'Holzbruch'),
};
const forms = {
  power: text('Power', 'Potenzfunktion'),
  exponential: text('Exponential', 'Exponentialfunktion'),
};
const tested = { depth: [288, 992], volume: [0.121, 1.909] } satisfies Record<string, [number, number]>;

function stepOf(regression: SizeRegression, size: Quantity): Step {
  const { failure, form, factor, exponent, equation, of } = regression;
  const ratio = tex`\frac{${size}}{${referenceBeam[of]}}`;
  return {
    label: failures[failure],
    symbol: failure === 'joint' ? 'k_{h,A}' : 'k_{h,B}',
    unit: '',
    value: regressedSizeFactor(regression, size.value),
    formula:
      form === 'power'
        ? tex`${factor} \cdot \left(${ratio}\right)^{${exponent}}`
        : tex`${factor} \cdot \exp\left(${exponent} \cdot ${ratio}\right)`,
    decimals: 3,
    equation,
    answer: true,
  };
}

export const sizeByFailure = calculator({
  title: text('Size effect by failure type', 'Größeneffekt nach Versagensart'),
  about: text(
    'Regressions on few tests of pine glulam, 97 mm wide: the mean strength over that of a beam 288 mm deep. Beams that broke at a finger joint showed no size effect. Equation 9 is printed with 299 mm, taken here as a misprint of 288.',
    'Regressionen über wenige Versuche an Kiefern-Brettschichtholz von 97 mm Breite: die mittlere Festigkeit, bezogen auf einen Träger von 288 mm Höhe. Träger mit Keilzinkenbruch zeigten keinen Größeneffekt. Gleichung 9 ist mit 299 mm gedruckt; das gilt hier als Druckfehler für 288.',
  ),
  source: text(
    'Rug, Badstube and Schöne, equations 1 and 4 to 12',
    'Rug, Badstube und Schöne, Gleichungen 1 und 4 bis 12',
  ),
  inputs: {
    by: {
      label: text('Measure of size', 'Maß der Größe'),
      options: { depth: quantities.depth.label, volume: text('Volume', 'Volumen') },
      start: 'depth',
    },
    depth: { ...quantities.depth, start: 608, valid: tested.depth, when: { by: ['depth'] } },
    volume: {
      ...named('Volume between the supports', 'Volumen zwischen den Auflagern', 'V', 'm³'),
      start: 0.538,
      valid: tested.volume,
      when: { by: ['volume'] },
    },
    form: { label: text('Regression', 'Regression'), options: forms, start: 'power' },
  },
  work({ by, form, ...sizes }) {
    const regressions = sizeRegressions.filter(({ of }) => of === by);
    const steps = Object.fromEntries(
      regressions.filter((each) => each.form === form).map((each) => [each.failure, stepOf(each, sizes[by])]),
    );
    if (by === 'depth')
      steps.draft = {
        ...quantities.depthFactor,
        label: text(
          'Draft Eurocode 5 of 1987, referred to 200 mm',
          'Entwurf des Eurocode 5 von 1987, bezogen auf 200 mm',
        ),
        value: draftDepthFactor(sizes.depth.value),
        formula: tex`\left(\frac{200}{${sizes.depth}}\right)^{0.2}`,
        decimals: 3,
        equation: 12,
      };
    return {
      steps,
      tables: [
        {
          title: text('How well the regressions fit', 'Güte der Regressionen'),
          columns: [
            { label: text('Equation', 'Gleichung') },
            { label: text('Failure', 'Versagensart') },
            { label: text('Regression', 'Regression') },
            { label: text('Correlation', 'Korrelation'), symbol: 'r', decimals: 3 },
            { label: '', symbol: 'k_{h}', decimals: 3 },
          ],
          rows: regressions.map((each) => [
            String(each.equation),
            failures[each.failure],
            forms[each.form],
            each.correlation,
            regressedSizeFactor(each, sizes[by].value),
          ]),
        },
      ],
      plot: {
        input: by,
        over: tested[by],
        axis: quantities.depthFactor,
        curves: Object.keys(steps).map((step) => ({ step })),
      },
    };
  },
});
