import { refuse } from '../../base/errors';
import { text } from '../../base/text';
import { planeBytes } from '../../mechanics/plane/structure';
import { snapTest } from '../kit/load-case';
import type { Layout } from '../kit/product';
import { assumptionsOf } from './assumptions';
import type { GlulamInput } from './schema';
import { strengthWarnings, testedInputsOf } from './tested-inputs';
import { knownRowsOf } from './timber/lamellae/known-lamella';
import { maxColumns, maxLamellae } from './timber/layup-schema';
import { cellLength } from './timber/material/schema';
import { warningsOf } from './warnings';
import { gradesOf } from './zones';

function countRows({ section, test }: GlulamInput): number {
  const rows = section.zones.reduce((sum, zone) => sum + zone.lamellae, 0);
  const place = section.zones.length === 1 ? 'section.zones.0.lamellae' : 'section.zones';
  if (rows > maxLamellae)
    refuse(place, {
      en: `gives ${rows} lamellae; the limit is ${maxLamellae}`,
      de: `ergibt ${rows} Lamellen; die Grenze ist ${maxLamellae}`,
    });
  // Stress is taken at a cell's centre, where a single lamella in bending has none.
  if (rows < 2 && test.kind !== 'tension')
    refuse(place, {
      en: 'a bending test needs at least 2 lamellae',
      de: 'ein Biegeversuch braucht mindestens 2 Lamellen',
    });
  return rows;
}

const idleWorkerBytes = 110e6;

export function glulamLayout(input: GlulamInput): Layout {
  const { width, lamellaThickness, zones } = input.section;
  gradesOf(input);
  const rows = countRows(input);
  const section = { rows, strips: 1, cellLength, lamellaThickness, stripWidth: width };
  const { columns, loading, warnings } = snapTest(input.test, section);
  if (loading.kind === 'member' && input.joints.loadedZone !== 'random')
    refuse(
      'joints.loadedZone',
      text(
        'joints can be placed in a test only, not in a member',
        'Keilzinkenverbindungen lassen sich nur im Versuch setzen, nicht im Bauteil',
      ),
    );
  if (columns > maxColumns)
    refuse(
      'test.span',
      text(
        'a span of {length, number} mm is past the limit of {limit, number} mm',
        'die Stützweite von {length, number} mm liegt über der Grenze von {limit, number} mm',
        { length: columns * cellLength, limit: maxColumns * cellLength },
      ),
    );
  const mesh = { columns, ...section };
  const known = knownRowsOf(input.knownLamellae, rows, columns);
  const tested = testedInputsOf(input);
  return {
    mesh,
    loading,
    zones: zones.map(({ grade, lamellae }) => ({ grade, lamellae })),
    warnings: [...warnings, ...warningsOf(input, mesh, loading, known), ...strengthWarnings(input)],
    assumptions: assumptionsOf(input),
    ...(tested.length > 0 && { tested }),
    workerBytes: idleWorkerBytes + planeBytes(mesh),
  };
}
