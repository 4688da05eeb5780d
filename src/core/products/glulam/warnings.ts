import type { Problem } from '../../base/errors';
import { text } from '../../base/text';
import type { Mesh } from '../../mechanics/grid';
import type { Loading } from '../../mechanics/loading';
import { beyondValidation, oneAField, type Validated } from '../kit/validated';
import { loadedZoneOf } from './loaded-zone';
import { implausibleInputs } from './plausible';
import type { GlulamInput } from './schema';
import type { KnownRow } from './timber/lamellae/known-lamella';

/** The boards behind the grades (Blaß et al. 2009, 3.2.2), mm. */
const measuredThickness = [19, 49];

export const validated: Validated = {
  'four-point': {
    depth: [165, 1800],
    lamellae: [5, 60],
    lamellaThickness: [30, 45],
    slenderness: [7.5, 22.6],
    loadSpacing: [16.4, 64],
  },
};

const replacedByFinkKoehler = [
  'tensileModulus',
  'tensileStrength',
  'jointTensileModulus',
  'jointTensileStrength',
] as const;

/** Inputs that lie outside what the model was made or validated for, are implausible, or have no effect. */
export function warningsOf(
  input: GlulamInput,
  mesh: Mesh,
  loading: Loading,
  known: (KnownRow | undefined)[],
): Problem[] {
  const { joints, material, knownLamellae } = input;
  const [thinnest, thickest] = measuredThickness;
  const unmeasured = {
    place: 'section.lamellaThickness',
    message: {
      en: `not validated; the model rests on boards of ${thinnest} to ${thickest} mm`,
      de: `nicht validiert; das Modell beruht auf Brettern von ${thinnest} bis ${thickest} mm`,
    },
  };
  const depthPlace = input.section.zones.length === 1 ? 'section.zones.0.lamellae' : 'section.zones';
  const warnings = [
    ...oneAField([
      ...(mesh.lamellaThickness < thinnest || mesh.lamellaThickness > thickest ? [unmeasured] : []),
      ...beyondValidation(validated, mesh, loading, depthPlace),
    ]),
    ...implausibleInputs(input),
  ];

  const [first, end] = loadedZoneOf(mesh, loading);
  const zoneLength = (end - first) * mesh.cellLength;
  if (joints.loadedZone === 'excluded' && zoneLength > material.boardLengths.mean + material.boardLengths.sd)
    warnings.push({
      place: 'joints.loadedZone',
      message: text(
        'few boards span the loaded zone of {zoneLength, number} mm; longer ones are used there',
        'kaum ein Brett überspannt den belasteten Bereich von {zoneLength, number} mm; dort werden längere verwendet',
        { zoneLength },
      ),
    });

  if (material.cells === 'fink-koehler')
    for (const property of replacedByFinkKoehler.filter((name) => material.regressions[name]))
      warnings.push({
        place: `material.regressions.${property}`,
        message: {
          en: 'Fink and Köhler’s cells have their own equations in tension',
          de: 'die Zellen nach Fink und Köhler haben für Zug eigene Gleichungen',
        },
      });

  if (knownLamellae.length > 0 && loading.kind !== 'tension')
    warnings.push({
      place: 'knownLamellae',
      message: {
        en: 'the class is that of the layup with random boards; this one beam can be much weaker',
        de: 'die Klasse gilt für den Aufbau mit zufälligen Brettern; dieser eine Träger kann viel schwächer sein',
      },
    });
  knownLamellae.forEach(({ lamella }, index) => {
    const row = known[lamella - 1];
    if (row?.joints?.some((column) => row.knotRatio?.[column]))
      warnings.push({
        place: `knownLamellae.${index}.knots`,
        message: {
          en: 'a knot shares its cell with a joint; the cell counts as a joint',
          de: 'ein Ast liegt in der Zelle einer Keilzinkenverbindung; die Zelle zählt als Keilzinkenverbindung',
        },
      });
  });
  return warnings;
}
