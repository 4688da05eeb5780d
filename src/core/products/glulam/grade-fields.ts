import type { Group } from '../../base/paths';
import { text } from '../../base/text';
import {
  choice,
  density,
  group,
  list,
  modulus,
  moments,
  number,
  plain,
  ratio,
  share,
  strength,
  type FieldSpec,
} from '../kit/field';
import { textOf } from '../kit/field-text';
import type { StrengthBasis } from './timber/strength-basis';

export const limitFields = {
  largestKnotRatio: ratio('Knot area ratio (KAR) at most', 'Astflächenanteil (KAR) höchstens'),
  density: density('Density at least', 'Rohdichte mindestens'),
  dynamicModulus: modulus('Dynamic modulus at least', 'Dyn. E-Modul mindestens'),
  staticModulus: modulus('Static modulus at least', 'Stat. E-Modul mindestens'),
};

export const boardFields = {
  density: density('Oven-dry density', 'Darrrohdichte'),
  largestKnotRatio: ratio('Largest knot area ratio (KAR)', 'Größter Astflächenanteil (KAR)'),
  dynamicModulus: modulus('Dynamic modulus', 'Dynamischer E-Modul'),
};

function distribution(en: string, de: string, of: typeof number): FieldSpec {
  const fields = {
    kind: choice('Distribution', 'Verteilung', {
      normal: text('normal', 'Normal'),
      lognormal: text('lognormal', 'Lognormal'),
      beta: text('beta', 'Beta'),
    }),
    ...moments(of),
    min: of('Lower bound', 'Untergrenze'),
    max: of('Upper bound', 'Obergrenze'),
  };
  const value = (given: unknown) => textOf(given, fields.max);
  const describe = ({ kind, mean, sd, min, max }: Group) =>
    text(
      '{mean} ± {sd}, {kind}{isBounded, select, true { from {min} to {max}} other {}}',
      '{mean} ± {sd}, {kind}verteilung{isBounded, select, true { von {min} bis {max}} other {}}',
      {
        kind: textOf(kind, fields.kind),
        mean: textOf(mean),
        sd: value(sd),
        isBounded: kind === 'beta',
        min: textOf(min),
        max: value(max),
      },
    );
  return group(en, de, fields, { describe });
}

export const collectionField = choice('Collection', 'Sammlung', {
  own: text('Own grades', 'Eigene Sortierklassen'),
  'en-338': text('T classes of EN 338 (derived)', 'T-Klassen nach EN 338 (abgeleitet)'),
  munich: text('Munich grades (2009)', 'Münchner Sortierklassen (2009)'),
  finnish: text('Finnish grades (2009)', 'Finnische Sortierklassen (2009)'),
  '1987': text('Classes of the 1987 report', 'Klassen des Berichts von 1987'),
});

export const strengthBasisField = group('Basis of the strength', 'Grundlage der Festigkeit', {
  source: choice('Source', 'Quelle', {
    tension: text('Tension tests', 'Zugversuche'),
    bending: text('Bending tests', 'Biegeversuche'),
    'data-sheet': text('Data sheet', 'Datenblatt'),
  }),
  strength: strength('Characteristic tensile strength', 'Charakteristische Zugfestigkeit'),
  count: number('Tests', 'Versuche'),
  low: strength('95 % interval, from', '95-%-Intervall, von'),
  high: strength('95 % interval, to', '95-%-Intervall, bis'),
});

strengthBasisField.describe = ({ source, strength, count }: StrengthBasis) =>
  text(
    '{strength, number} N/mm² from {source, select, tension {{count} tension tests} bending {{count} bending tests} other {a data sheet}}',
    '{strength, number} N/mm² aus {source, select, tension {{count} Zugversuchen} bending {{count} Biegeversuchen} other {einem Datenblatt}}',
    { source, strength, count: count ?? '?' },
  );

/** The fields of a grade that the simulation reads. */
export const gradeModelFields = {
  density: distribution('Oven-dry density', 'Darrrohdichte', density),
  largestKnotRatio: distribution(
    'Largest knot area ratio (KAR) of a board',
    'Größter Astflächenanteil (KAR) eines Bretts',
    ratio,
  ),
  characteristicKnotRatio: distribution(
    'Characteristic knot area ratio (KAR)',
    'Charakteristischer Astflächenanteil (KAR)',
    ratio,
  ),
  dynamicModulus: distribution('Dynamic modulus', 'Dynamischer E-Modul', modulus),
  knotFreeShare: share('Knot-free boards', 'Astfreie Bretter'),
  measuredBoards: list('Measured boards', 'Gemessene Bretter', group('Board', 'Brett', boardFields)),
  modulusFactor: ratio('Factor on the moduli', 'Faktor auf die E-Moduln'),
  boardScatter: ratio('Scatter of ln E between boards', 'Streuung von ln E zwischen Brettern'),
  strengthFactor: ratio('Factor on the tensile strength', 'Faktor auf die Zugfestigkeit'),
  strengthScatter: ratio('Scatter of ln ft between boards', 'Streuung von ln ft zwischen Brettern'),
  limits: group('Limits already passed', 'Bereits erfüllte Grenzwerte', limitFields),
  sorting: group('Tighter limits', 'Verschärfte Grenzwerte', limitFields),
};

export const gradeField = group('Grade', 'Sortierklasse', {
  name: plain('text')('Name', 'Name'),
  collection: collectionField,
  description: plain('text')('Description', 'Beschreibung'),
  ...gradeModelFields,
  strengthBasis: strengthBasisField,
  reference: group('Figures to compare with', 'Vergleichswerte', {
    tensileStrength: strength('Tensile strength of boards', 'Zugfestigkeit der Bretter', {
      symbol: 'f_{t,0,l,k}',
    }),
    weakestCellQ05: strength('Weakest cell, 5 % quantile', 'Schwächste Zelle, 5-%-Quantil'),
    meanModulus: modulus('Mean static modulus', 'Mittlerer statischer E-Modul'),
    yield: share('Yield', 'Ausbeute'),
  }),
});

// Among a study's inputs, a grade shows only what the simulation reads, and what its strength was fitted to.
gradeField.describe = (grade: object) =>
  textOf(grade, group('', '', { ...gradeModelFields, strengthBasis: strengthBasisField }));
