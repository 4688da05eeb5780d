import { z } from 'zod';
import { refuse, type Problem } from '../../base/errors';
import { text } from '../../base/text';
import { depthOf, widthOf, type Mesh } from '../../mechanics/grid';
import type { Member, MemberLoad } from '../../mechanics/loading';
import { largestMoment } from '../../mechanics/statics';
import { checkBearingLengths, designKeys } from './design';
import { minColumns, shortSpan, snapped } from './snapping';

export const maxSupports = 12;
export const maxLoads = 30;
const maxLength = 60_000;
/** In depths. At this span, shear lowers the moment over the middle support of two spans by a seventh. */
const stubbySpan = 6;
/** kN/m³. Assumed: a common, cautious value for softwood. */
export const usualUnitWeight = 5;

/** In mm from the left end. */
const place = z.number().min(0).max(maxLength);
const common = {
  /** Downward, in kN/m or kN. */
  value: z.number().min(-1e5).max(1e5),
  action: z.enum(['permanent', 'variable']).default('variable'),
};

/** The keys of `test` that describe a real member. */
export const memberKeys = {
  length: place.optional(),
  supports: z.array(place).max(maxSupports).optional(),
  /** This end is clamped, as a cantilever's is. It need not be listed among the supports. */
  fixed: z.enum(['left', 'right']).optional(),
  loads: z
    .array(
      z.discriminatedUnion('kind', [
        z.strictObject({
          kind: z.literal('uniform'),
          ...common,
          from: place.optional(),
          to: place.optional(),
        }),
        z.strictObject({ kind: z.literal('point'), ...common, at: place }),
      ]),
    )
    .max(maxLoads)
    .optional(),
  selfWeight: z.boolean().optional(),
  unitWeight: z.number().min(2).max(12).optional(),
  ...designKeys,
};
export type MemberInput = z.output<z.ZodObject<typeof memberKeys>>;

/** Gives the node column of a place, and notes where it had to move. */
type Snap = (field: string, millimetres: number) => number;

function supportColumns({ supports = [], fixed }: MemberInput, mesh: Mesh, snap: Snap): number[] {
  const listed = supports.map((at, index) => snap(`test.supports.${index}`, at));
  const clamp = fixed ? [fixed === 'left' ? 0 : mesh.columns] : [];
  listed.forEach((column, index) => {
    const others = [...listed.slice(0, index), ...clamp.filter((end) => end !== column)];
    if (others.some((other) => Math.abs(other - column) < minColumns))
      refuse(
        `test.supports.${index}`,
        text(
          'must stand at least {distance, number} mm from the next support',
          'muss mindestens {distance, number} mm vom nächsten Auflager entfernt sein',
          { distance: minColumns * mesh.cellLength },
        ),
      );
  });
  if (!fixed && listed.length < 2)
    refuse(
      'test.supports',
      text(
        'the member cannot stand: it needs two supports, or a fixed end',
        'das Bauteil ist nicht standsicher: Es braucht zwei Auflager oder eine Einspannung',
      ),
    );
  return [...new Set([...listed, ...clamp])].sort((a, b) => a - b);
}

function loadsOn(input: MemberInput, mesh: Mesh, snap: Snap): MemberLoad[] {
  const { columns, cellLength } = mesh;
  const loads = (input.loads ?? []).map(({ action, value, ...load }, index): MemberLoad => {
    const field = `test.loads.${index}`;
    if (value === 0) refuse(`${field}.value`, text('must not be 0', 'darf nicht 0 sein'));
    if (load.kind === 'point') {
      const at = snap(`${field}.at`, load.at);
      return { from: at, to: at, force: 1000 * value, action };
    }
    const from = snap(`${field}.from`, load.from ?? 0);
    const to = load.to === undefined ? columns : snap(`${field}.to`, load.to);
    if (to <= from)
      refuse(
        `${field}.${load.to === undefined ? 'from' : 'to'}`,
        text(
          'the load must end at least {cellLength} mm after its start',
          'die Last muss mindestens {cellLength} mm nach ihrem Anfang enden',
          { cellLength },
        ),
      );
    return { from, to, force: value * (to - from) * cellLength, action };
  });
  const weight =
    1e-6 * (input.unitWeight ?? usualUnitWeight) * widthOf(mesh) * depthOf(mesh) * columns * cellLength;
  if (input.selfWeight)
    loads.push({ from: 0, to: columns, force: weight, action: 'permanent', isSelfWeight: true });
  if (loads.length === 0)
    refuse('test.loads', text('the member needs a load', 'das Bauteil braucht eine Last'));
  return loads;
}

/** Puts a member's supports and loads on the nodes of the cell grid. Refuses one that cannot stand. */
export function snapMember(input: MemberInput, section: Omit<Mesh, 'columns'>) {
  const { cellLength } = section;
  const length = input.length ?? refuse('test.length', text('is missing', 'fehlt'));
  const mesh = { ...section, columns: Math.round(length / cellLength) };
  if (mesh.columns < minColumns)
    refuse(
      'test.length',
      text('must be at least {length, number} mm', 'muss mindestens {length, number} mm sein', {
        length: minColumns * cellLength,
      }),
    );
  const warnings: Problem[] = snapped('test.length', length, mesh.columns * cellLength);
  const snap: Snap = (field, at) => {
    if (at > length)
      refuse(
        field,
        text(
          'lies beyond the member’s end at {length, number} mm',
          'liegt hinter dem Ende des Bauteils bei {length, number} mm',
          { length },
        ),
      );
    const column = Math.round(at / cellLength);
    // The end has its own warning.
    if (at < length) warnings.push(...snapped(field, at, column * cellLength));
    return column;
  };

  const supports = supportColumns(input, mesh, snap);
  checkBearingLengths(input);
  const loading: Member = {
    kind: 'member',
    supports,
    ...(input.fixed && { fixed: input.fixed }),
    loads: loadsOn(input, mesh, snap),
  };
  if (largestMoment(mesh, loading) < 1e-3)
    refuse(
      'test.loads',
      text(
        'these loads do not bend the member: they stand on its supports, or cancel out',
        'diese Lasten biegen das Bauteil nicht: Sie stehen auf den Auflagern oder heben sich auf',
      ),
    );
  // An overhang carries its load as half of a span twice as long does.
  const spans = supports.map((column, i) => (i === 0 ? 2 * column : column - supports[i - 1]));
  const longest = Math.max(...spans, 2 * (mesh.columns - supports[supports.length - 1]));
  warnings.push(...shortSpan('test.supports', longest * cellLength, depthOf(mesh)));
  const isIndeterminate = supports.length + Number(Boolean(input.fixed)) > 2;
  if (isIndeterminate && spans.slice(1).some((span) => span * cellLength < stubbySpan * depthOf(mesh)))
    warnings.push({
      place: 'test.supports',
      message: text(
        'a span is shorter than {stubbySpan} depths. Its shear deformation shifts the moments: the load factor takes that in, but the moments and reactions shown do not',
        'ein Feld hat l/h < {stubbySpan}. Seine Schubverformung verschiebt die Momente: Der Lastfaktor erfasst das, die gezeigten Momente und Auflagerkräfte nicht',
        { stubbySpan },
      ),
    });
  return { columns: mesh.columns, loading, warnings };
}
