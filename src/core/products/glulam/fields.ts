import type { Group } from '../../base/paths';
import { joined, text } from '../../base/text';
import {
  choice,
  group,
  heading,
  length,
  list,
  number,
  plain,
  ratio,
  share,
  type FieldSpec,
} from '../kit/field';
import { bracketed, fieldsText, textOf } from '../kit/field-text';
import { elasticFields, jointFactor, jointStrength, lamellaThickness, testField } from '../kit/shared-fields';
import { boardFields, gradeField, limitFields, strengthBasisField } from './grade-fields';
import { materialField } from './material-fields';

export const zoneField = group('Zone', 'Zone', {
  grade: plain('grade')('Grade', 'Sortierklasse'),
  lamellae: number('Lamellae', 'Lamellen', { counts: 'depth' }),
  sorting: group('Tighter limits', 'Verschärfte Grenzwerte', limitFields),
  jointStrength: { ...jointStrength, absent: text('as in the other zones', 'wie in den übrigen Zonen') },
});

zoneField.describe = ({ lamellae, grade, ...others }: Group) => {
  const more = fieldsText(others, zoneField.fields ?? {});
  const zone = joined([textOf(lamellae), textOf(grade)], '\u00a0×\u00a0');
  return more.length === 0 ? zone : joined([zone, bracketed(joined(more, '; '))], ' ');
};

const zonePair = group('Pair of zones', 'Zonenpaar', {
  ...zoneField.fields,
  lamellae: number('Lamellae', 'Lamellen'),
});

const place = length('Place', 'Stelle', { step: 150 });

const knownLamella = group('Known lamella', 'Bekannte Lamelle', {
  lamella: number('Lamella no.', 'Lamelle Nr.'),
  joints: list('Finger joints', 'Keilzinkenverbindungen', place),
  boards: list('Boards', 'Bretter', group('Board', 'Brett', { at: place, ...boardFields })),
  knots: list(
    'Knots',
    'Äste',
    group('Knot', 'Ast', { at: place, knotRatio: ratio('Knot area ratio (KAR)', 'Astflächenanteil (KAR)') }),
  ),
});

export const glulamFields: Record<string, FieldSpec> = {
  section: heading('Section', 'Querschnitt', {
    width: length('Width', 'Breite', { step: 20 }),
    lamellaThickness,
    zones: list('Layup, from the bottom up', 'Aufbau, von unten nach oben', zoneField, {
      speaksForItself: true,
      describe: (zones: Group[]) =>
        joined(
          zones.map((zone) => textOf(zone, zoneField)),
          ' + ',
        ),
    }),
    depth: length('Depth', 'Höhe', { step: 300, counts: 'depth' }),
    outerShare: share('Share of the outer zone', 'Anteil der Randzone', { step: 5, counts: 'outerShare' }),
    zonePairs: list('Pairs of zones', 'Zonenpaare', zonePair, {
      entryNames: [text('Outer zones', 'Randzonen'), text('Intermediate zones', 'Zwischenzonen')],
    }),
  }),
  test: testField,
  joints: heading('Finger joints', 'Keilzinkenverbindungen', {
    tensileStrength: jointStrength,
    factor: jointFactor,
    cov: share('Scatter of the joints (COV)', 'Streuung der Keilzinkenverbindungen (Variationskoeffizient)', {
      absent: text('as the model gives it', 'wie im Modell'),
    }),
    basis: { ...strengthBasisField, name: text('Tested joints', 'Geprüfte Keilzinkenverbindungen') },
    adjustment: choice('Way to the joints’ target', 'Anpassung an die vorgegebene Festigkeit', {
      shift: text('Shift every joint', 'Alle Festigkeiten um denselben Betrag ändern'),
      scale: text('Scale every joint', 'Alle Festigkeiten mit demselben Faktor ändern'),
    }),
    loadedZone: choice(
      'Outer joints between the loads',
      'Keilzinkenverbindung der Randlamelle zwischen den Lasten',
      {
        random: text('Where they fall', 'Zufällig'),
        forced: text('Always one', 'Immer eine'),
        excluded: text('Never', 'Nie'),
      },
    ),
    outerLamellae: number('Outer lamellae with placed joints', 'Randlamellen, für die das gilt'),
    leastStagger: length('Least stagger of joints', 'Mindestversatz der Keilzinkenverbindungen', {
      step: 150,
    }),
  }),
  failureRule: choice('End of the test', 'Ende des Versuchs', {
    'outer-lamella': text('First crack in the outer lamella (2009)', 'Erster Riss in der Randlamelle (2009)'),
    'second-crack': text(
      'Outer joint or second crack (1987)',
      'Keilzinkenverbindung der Randlamelle oder zweiter Riss (1987)',
    ),
  }),
  material: materialField,
  elasticity: heading('Model', 'Modell', elasticFields),
  knownLamellae: list('Known lamellae', 'Bekannte Lamellen', knownLamella, { opens: true }),
  grades: plain('named')('Grades', 'Sortierklassen', { entry: gradeField }),
};
