import { depthOf } from '../../mechanics/grid';
import { referenceDepth } from '../../standards/en14080-classes';
import { glulamLayout } from './layout';
import { lamellaeOf, scaledZones } from './scaled-zones';
import { glulamDefaults, type GlulamInput } from './schema';
import type { Zone } from './timber/layup-schema';

/** Thinner lamellae than 15 mm would cost many times the work. */
const maxRows = 40;

/** Equal for zones of the same boards. */
export const boardsKey = ({ grade, sorting }: Zone): string => JSON.stringify([grade, sorting ?? {}]);

/** Neighbours of the same boards and joints are one zone. */
function joinedZones(zones: Zone[]): Zone[] {
  const joined: Zone[] = [];
  for (const zone of zones) {
    const last = joined.at(-1);
    if (last && boardsKey(last) === boardsKey(zone) && last.jointStrength === zone.jointStrength)
      last.lamellae += zone.lamellae;
    else joined.push({ ...zone });
  }
  return joined;
}

/** 600 mm of the same zones by shares, in lamellae as near to the given thickness as will fill it. */
export function referenceSection(section: GlulamInput['section']): GlulamInput['section'] {
  const given = joinedZones(section.zones);
  const total = lamellaeOf(given);
  // A deep beam's thin outer zone would grow if it had to fill a whole lamella.
  const thinnestFace = Math.min(given[0].lamellae, given[given.length - 1].lamellae);
  const wanted = Math.max(referenceDepth / section.lamellaThickness, total / thinnestFace);
  const rows = Math.min(Math.round(wanted), maxRows);
  return {
    // The model has no effect of width.
    width: glulamDefaults.section.width,
    lamellaThickness: referenceDepth / rows,
    zones: joinedZones(scaledZones(given, rows).filter(({ lamellae }) => lamellae > 0)),
  };
}

/** The layup as it is produced, in the test of EN 408: no lamella is known, and joints lie where they fall. */
export function referenceBeam(given: GlulamInput): { input: GlulamInput; isOwn: boolean } {
  const { test, joints } = glulamDefaults;
  const input: GlulamInput = {
    ...given,
    section: referenceSection(given.section),
    test,
    joints: { ...given.joints, loadedZone: joints.loadedZone, outerLamellae: joints.outerLamellae },
    knownLamellae: [],
  };
  const [own, reference] = [glulamLayout(given), glulamLayout(input)];
  const isOwn =
    Math.abs(depthOf(own.mesh) - referenceDepth) < 1 &&
    own.mesh.rows === reference.mesh.rows &&
    own.mesh.columns === reference.mesh.columns &&
    JSON.stringify(own.loading) === JSON.stringify(reference.loading) &&
    given.joints.loadedZone === joints.loadedZone &&
    given.knownLamellae.length === 0;
  return { input, isOwn };
}
