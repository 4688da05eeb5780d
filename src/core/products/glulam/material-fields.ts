import { text, type Text } from '../../base/text';
import {
  choice,
  group,
  heading,
  length,
  modulus,
  moments,
  number,
  plain,
  ratio,
  share,
  type FieldSpec,
} from '../kit/field';
import { regressorsOf, type Property, type Regressor } from './timber/material/regressions';

const coefficient = (step: number) => plain('number', { step });
const predictors: Record<Regressor, FieldSpec> = {
  density: coefficient(1e-4)('× density', '× Rohdichte'),
  knotRatio: ratio('× KAR', '× KAR'),
  dynamicModulus: coefficient(1e-6)('× dynamic modulus', '× dyn. E-Modul'),
  modulus: coefficient(1e-6)('× E', '× E'),
  logModulus: ratio('× ln E', '× ln E'),
  logModulusTimesKnotRatio: ratio('× KAR · ln E', '× KAR · ln E'),
};

const properties: Record<Property, Text> = {
  tensileModulus: text('Tensile modulus', 'Zug-E-Modul'),
  tensileStrength: text('Tensile strength', 'Zugfestigkeit'),
  compressiveModulus: text('Compressive modulus', 'Druck-E-Modul'),
  compressiveStrength: text('Compressive strength', 'Druckfestigkeit'),
  jointTensileModulus: text('Joint, tensile modulus', 'Keilzinkenverbindung, Zug-E-Modul'),
  jointTensileStrength: text('Joint, tensile strength', 'Keilzinkenverbindung, Zugfestigkeit'),
  jointCompressiveModulus: text('Joint, compressive modulus', 'Keilzinkenverbindung, Druck-E-Modul'),
  jointCompressiveStrength: text('Joint, compressive strength', 'Keilzinkenverbindung, Druckfestigkeit'),
};

const regression = (property: Property): FieldSpec =>
  group(properties[property].en, properties[property].de, {
    intercept: ratio('Constant', 'Konstante'),
    ...Object.fromEntries(regressorsOf[property].map((spec) => [spec, predictors[spec]])),
    scatter: ratio('Residual deviation', 'Reststreuung'),
  });

const spacing = moments(length);
const multiple = moments(plain('number', { step: 0.05 }));
const scatter = { step: 50 };

export const materialField = heading('Model', 'Modell', {
  cells: choice('Cell properties', 'Zelleigenschaften', {
    karlsruhe: text('From density and KAR (Karlsruhe)', 'Aus Rohdichte und Ästen (Karlsruhe)'),
    'fink-koehler': text(
      'From dynamic modulus and KAR (Fink, Köhler)',
      'Aus dyn. E-Modul und Ästen (Fink, Köhler)',
    ),
  }),
  knots: choice('Knots', 'Äste', {
    quotients: text('From the largest knot down (2009)', 'Vom größten Ast abwärts (2009)'),
    whorls: text('By whorls (1987)', 'Nach Astquirlen (1987)'),
  }),
  modulusScatter: choice('Scatter of the modulus', 'Streuung des E-Moduls', {
    logarithmic: text('On its logarithm (2009)', 'Auf dem Logarithmus (2009)'),
    additive: text('On the modulus itself (1987)', 'Auf dem E-Modul selbst (1987)'),
  }),
  boardLengths: group('Board lengths', 'Brettlängen', {
    ...moments(length),
    shortShare: share('Share of short boards', 'Anteil kurzer Bretter', { step: 5 }),
    shortMean: length('Short boards, mean', 'Kurze Bretter, Mittel'),
    shortSd: length('Short boards, deviation', 'Kurze Bretter, Streuung'),
  }),
  staticToDynamic: ratio('Static over dynamic modulus', 'Statischer zu dynamischem E-Modul'),
  knottyShare: share('Cells with knots', 'Zellen mit Ästen', { needs: ['material.knots', 'quotients'] }),
  knotQuotient: group(
    'Quotient of successive knots, beta distribution',
    'Quotient aufeinanderfolgender Äste, Betaverteilung',
    { alpha: number('α', 'α'), beta: number('β', 'β') },
    { assumed: true, needs: ['material.knots', 'quotients'] },
  ),
  whorls: heading(
    'Whorls',
    'Astquirle',
    {
      spacing: group('Whorl spacing', 'Quirlabstand', spacing),
      leastSpacing: group('Least whorl spacing of a board', 'Kleinster Quirlabstand eines Bretts', spacing),
      spacingRange: group(
        'Range of a board’s whorl spacings',
        'Spanne der Quirlabstände eines Bretts',
        spacing,
      ),
      multiple: group(
        'Multiple of the characteristic KAR',
        'Vielfaches des charakteristischen KAR',
        multiple,
      ),
      leastMultiple: group(
        'Least KAR multiple of a board',
        'Kleinstes KAR-Vielfaches eines Bretts',
        multiple,
      ),
      multipleRange: group(
        'Range of a board’s KAR multiples',
        'Spanne der KAR-Vielfachen eines Bretts',
        multiple,
      ),
    },
    { assumed: true, needs: ['material.knots', 'whorls'] },
  ),
  additiveScatter: group(
    'Deviation of the modulus',
    'Standardabweichung des E-Moduls',
    {
      board: modulus('Between boards', 'Zwischen Brettern', scatter),
      cellMean: modulus('Within a board, mean', 'Im Brett, Mittel', scatter),
      cellSd: modulus('Within a board, deviation', 'Im Brett, Streuung', scatter),
    },
    { assumed: true, needs: ['material.modulusScatter', 'additive'] },
  ),
  regressions: group(
    'Own regressions',
    'Eigene Regressionen',
    Object.fromEntries((Object.keys(properties) as Property[]).map((name) => [name, regression(name)])),
  ),
});
