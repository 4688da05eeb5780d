// The fields by which a sweep or a variant changes a layup as a whole. docs/study-file.md describes them.
import { z } from 'zod';
import { refuse } from '../../base/errors';
import { parse } from '../../base/parse';
import { valueAt, withField, type Group } from '../../base/paths';
import { text } from '../../base/text';
import { zoneNames } from '../kit/zone-names';
import { lamellaeOf, scaledZones } from './scaled-zones';
import { maxLamellae, sectionSchema, type Zone } from './timber/layup-schema';

export const depthField = 'section.depth';
export const outerShareField = 'section.outerShare';
export const pairsField = 'section.zonePairs';

/** `section.zonePairs.0.grade` stands for the grades of both outer zones. */
export function pairedPaths(input: unknown, path: string): string[] | undefined {
  const [, pair, rest] = /^section\.zonePairs\.(\d+)(.*)$/.exec(path) ?? [];
  const zones = valueAt(input, 'section.zones');
  if (pair === undefined || !Array.isArray(zones)) return undefined;
  const opposite = zones.length - 1 - Number(pair);
  if (opposite < Number(pair)) return [];
  return [...new Set([Number(pair), opposite])].map((zone) => `section.zones.${zone}${rest}`);
}

const depthSchema = z.object({ section: sectionSchema.extend({ depth: z.number().positive() }) });
const shareSchema = z.object({ section: sectionSchema.extend({ outerShare: z.number().positive().max(1) }) });

export const lamellaFields = (zones: Zone[]): Group =>
  Object.fromEntries(zones.map(({ lamellae }, index) => [`section.zones.${index}.lamellae`, lamellae]));

function filled(place: string, zones: Zone[], rows: number): Group {
  const empty = zones.findIndex(({ lamellae }) => lamellae < 1);
  if (empty >= 0)
    refuse(
      place,
      text(
        'leaves none of the {rows} lamellae for a zone: {zone}',
        'lässt einer Zone keine der {rows} Lamellen: {zone}',
        { rows, zone: zoneNames(zones.length)[empty] },
      ),
    );
  return lamellaFields(zones);
}

/** A depth in mm, in whole lamellae. Every zone keeps its share as nearly as it can. */
export function atDepth(input: unknown, value: unknown): Group {
  const { zones, lamellaThickness, depth } = parse(depthSchema, withField(input, depthField, value)).section;
  const rows = Math.max(Math.round(depth / lamellaThickness), 1);
  if (rows > maxLamellae)
    refuse(
      depthField,
      text(
        '{depth, number} mm takes {rows, number} lamellae; the limit is {maxLamellae}',
        '{depth, number} mm sind {rows, number} Lamellen; die Grenze ist {maxLamellae}',
        { depth, rows, maxLamellae },
      ),
    );
  return filled(depthField, scaledZones(zones, rows), rows);
}

/**
 * The share of the depth of the outer tension zone, in whole lamellae. An equal zone on the compression side changes
 * with it, and another one stays. The zones between them make up the depth.
 */
export function atOuterShare(input: unknown, value: unknown): Group {
  const { zones, outerShare } = parse(shareSchema, withField(input, outerShareField, value)).section;
  if (zones.length === 1)
    refuse(outerShareField, text('needs a combined layup', 'braucht einen kombinierten Aufbau'));
  const rows = lamellaeOf(zones);
  const face = { ...zones[0], lamellae: Math.max(Math.round(outerShare * rows), 1) };
  const top = zones
    .slice(Math.max(zones.length - 1, 2))
    .map((zone) =>
      zone.grade === face.grade && zone.lamellae === zones[0].lamellae
        ? { ...zone, lamellae: face.lamellae }
        : zone,
    );
  const between = scaledZones(zones.slice(1, zones.length - top.length), rows - lamellaeOf([face, ...top]));
  return filled(outerShareField, [face, ...between, ...top], rows);
}
