import { text } from '../../base/text';
import { choice, group, heading, length, modulus, number, plain, type FieldSpec } from '../kit/field';
import { elasticFields, jointFactor, jointStrength, lamellaThickness, testField } from '../kit/shared-fields';

export const segmentFields: Record<string, FieldSpec> = {
  section: heading('Section', 'Querschnitt', {
    lamellae: number('Lamellae', 'Lamellen', { counts: 'depth' }),
    strips: number('Strips in a lamella', 'Streifen (Elementarlamellen)', { counts: 'width' }),
    lamellaThickness,
  }),
  test: testField,
  joints: heading('Finger joints', 'Keilzinkenverbindungen', {
    method: choice(
      'Model of the joints',
      'Modell der Keilzinkenverbindungen',
      {
        raised: text('Regression times a factor (variant 4)', 'Regression mal Faktor (Variante 4)'),
        regression: text('Regression as tested (variant 1)', 'Regression wie geprüft (Variante 1)'),
        'equivalent-knot': text('As an equivalent knot (variant 2)', 'Als gleichwertiger Ast (Variante 2)'),
        'net-section': text('By the net section (variant 3)', 'Über den Nettoquerschnitt (Variante 3)'),
        unbreakable: text('Joints that never fail', 'Keilzinkenverbindungen versagen nie'),
        none: text('No joints', 'Ohne Keilzinkenverbindungen'),
      },
      { speaksForItself: true },
    ),
    factor: { ...jointFactor, needs: ['joints.method', 'raised'] },
    tensileStrength: jointStrength,
  }),
  production: heading('Production', 'Herstellung', {
    logs: number('Logs laid in turn', 'Zahl der Stämme, die sich abwechseln'),
    pieceLength: length('Length of the pieces', 'Länge der Abschnitte', { step: 1000 }),
    shuffled: plain('flag')('Pieces shuffled before jointing', 'Abschnitte vor dem Verbinden gemischt'),
    knotLimit: group(
      'Knot limit',
      'Astgrenze',
      {
        width: length('Widest knot', 'Größte Astbreite', { step: 5 }),
        lamellae: number('Outer lamellae on each face', 'Randlamellen je Seite'),
      },
      { absent: text('none', 'keine') },
    ),
  }),
  failure: heading('Model', 'Modell', {
    criterion: choice('A cell cracks under', 'Eine Zelle reißt unter', {
      interaction: text('Tension and bending together', 'Zug und Biegung zusammen'),
      tension: text('Tension alone', 'Zug allein'),
    }),
    crackCount: number('Cracks that end the test', 'Risse bis zum Versuchsende', {
      absent: text('in bending: lamellae + strips', 'bei Biegung: Lamellen + Streifen'),
    }),
  }),
  assumptions: heading('Model', 'Modell', {
    ...elasticFields,
    rollingShear: modulus('Rolling shear modulus', 'Rollschubmodul', { assumed: true, step: 5 }),
    whorlNumber: number('Whorl number, from the top', 'Quirlnummer ab der Baumspitze', { assumed: true }),
    knotSizes: choice(
      'Sizes of a whorl’s lesser knots',
      'Größe der übrigen Äste eines Quirls',
      {
        'of-whorl': text('Shares of the whorl’s largest', 'Anteile des größten Astes im Quirl'),
        'of-log': text('Shares of the log’s largest', 'Anteile des größten Astes im Stamm'),
      },
      { assumed: true },
    ),
    strengthScatter: choice(
      'Tensile strengths within a strip',
      'Zugfestigkeiten eines Streifens',
      {
        independent: text('Scatter independently', 'Streuen unabhängig voneinander'),
        truncated: text('None below the knottiest cell’s', 'Nie kleiner als in der astigsten Zelle'),
      },
      { assumed: true },
    ),
    bendingStress: choice(
      'Bending stress in a cell',
      'Biegespannung einer Zelle',
      {
        proportional: text('In proportion to its tensile stress', 'Im Verhältnis zu ihrer Zugspannung'),
        own: text('From its own curvature', 'Aus ihrer eigenen Krümmung'),
      },
      { assumed: true },
    ),
  }),
};
