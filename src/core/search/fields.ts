import { joined, text, verbatim } from '../base/text';
import {
  choice,
  density,
  group,
  heading,
  length,
  list,
  modulus,
  number,
  plain,
  share,
  strength,
} from '../products/kit/field';
import { fieldsText, fullTextOf } from '../products/kit/field-text';
import { jointStrengthText } from '../products/kit/joint-text';
import { lamellaThickness } from '../products/kit/shared-fields';
import { strengthClassNames } from '../standards/en14080-classes';
import type { Search } from './schema';
import { layupInWords } from './words';

const grade = plain('grade')('Grade', 'Sortierklasse');
const lamellae = number('Lamellae', 'Lamellen');
const price = number('Price per m³', 'Preis je m³', { step: 5 });
const jointStrength = strength('Tensile strength of the joints', 'Zugfestigkeit der Keilzinkenverbindungen', {
  symbol: 'f_{t,j,k}',
  absent: text('as the boards give', 'aus Brettkennwerten'),
  inFull: jointStrengthText,
});
const extraCost = number('Extra cost per m³', 'Aufpreis je m³');
const qualityInWords = (quality: Search['joints'][number]) =>
  joined(
    [
      fullTextOf(quality.tensileStrength, jointStrength),
      ...fieldsText({ price: quality.price || undefined }, { price: extraCost }),
    ],
    '; ',
  );
const any = { absent: text('any', 'beliebig') };

/** What each key of a search is called, for the form and the report. */
export const searchField = heading('Search', 'Suche', {
  name: plain('text')('Name', 'Name'),
  seed: plain('text')('Seed', 'Startwert'),
  section: heading('Section', 'Querschnitt', {
    width: length('Width', 'Breite', { step: 20 }),
    lamellaThickness,
    lamellae,
  }),
  target: group('Target', 'Ziel', {
    class: choice(
      'Strength class',
      'Festigkeitsklasse',
      Object.fromEntries(strengthClassNames.map((name) => [name, verbatim(name)])),
    ),
    strength: strength('Bending strength', 'Biegefestigkeit'),
    modulus: modulus('Mean modulus', 'Mittlerer E-Modul', any),
    density: density('Density', 'Rohdichte', any),
  }),
  supply: list(
    'Supply of boards',
    'Angebot an Brettern',
    group('Boards', 'Bretter', {
      grade,
      price,
      share: share('Share, at most', 'Anteil, höchstens', { step: 5 }),
    }),
  ),
  split: plain('grade')('Boards to split', 'Zu teilende Bretter'),
  joints: list(
    'Finger joints',
    'Keilzinkenverbindungen',
    group(
      'Quality',
      'Qualität',
      {
        tensileStrength: jointStrength,
        price: extraCost,
      },
      { describe: qualityInWords },
    ),
  ),
  layups: heading('Allowed layups', 'Erlaubte Aufbauten', {
    maxGrades: number('Grades in a beam, at most', 'Sortierklassen je Träger, höchstens'),
    minOuterLamellae: number('Lamellae in an outer zone, at least', 'Lamellen je Randzone, mindestens'),
    asymmetric: plain('flag')('Asymmetric layups too', 'Auch unsymmetrische Aufbauten'),
  }),
  present: group(
    'Present layup',
    'Bisheriger Aufbau',
    {
      zones: list('Zones', 'Zonen', group('Zone', 'Zone', { grade, lamellae })),
      jointStrength,
    },
    { describe: layupInWords },
  ),
  beams: number('Beams for a confirmation', 'Träger je Bestätigung', { step: 1000 }),
});
