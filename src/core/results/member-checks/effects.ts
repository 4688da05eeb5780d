import type { Mesh } from '../../mechanics/grid';
import type { Load, Member, MemberLoad } from '../../mechanics/loading';
import { memberStatics } from '../../mechanics/member-statics';
import { actionFactors, equilibriumFactors } from '../../standards/en1990-combinations';
import { sum } from '../../statistics/moments';

/** The largest size of an effect, and its place in mm from the left end. */
export interface Peak {
  value: number;
  at: number;
}

/** An effect under the loads as given, and in each combination, with the variable loads where they do most harm. */
export type Combined = Record<'given' | 'permanent' | 'variable', Peak>;

/** Of the homogeneous beam, in N and mm. */
export interface Effects {
  moment: Combined;
  shear: Combined;
  reactions: (Combined & {
    /** The same two combinations without partial factors. */
    service: Record<'permanent' | 'variable', number>;
    /** The least design reaction. Below zero, the member lifts off. */
    min: number;
  })[];
}

/** The loads, cut at the supports and gathered by span, action and direction: each piece can act without the others. */
function piecesOf({ columns }: Mesh, { supports, loads }: Member): MemberLoad[][] {
  const edges = [...new Set([0, ...supports, columns])];
  const pieces = new Map<string, MemberLoad[]>();
  const add = (place: string, load: MemberLoad) => {
    const key = `${place} ${load.action} ${load.force > 0}`;
    pieces.set(key, [...(pieces.get(key) ?? []), load]);
  };
  for (const load of loads) {
    if (load.from === load.to && supports.includes(load.from)) add(`support ${load.from}`, load);
    else
      edges.slice(1).forEach((end, span) => {
        const [from, to] = [Math.max(load.from, edges[span]), Math.min(load.to, end)];
        const share = load.from === load.to ? Number(from === to) : (to - from) / (load.to - load.from);
        if (share > 0) add(`span ${span}`, { ...load, from, to, force: share * load.force });
      });
  }
  return [...pieces.values()];
}

/** The shear force at the left and the right end of each cell. */
function shearForces({ columns }: Mesh, { supports }: Member, loads: Load[], reactions: number[]): number[] {
  const forces = [...loads, ...supports.map((at, i) => ({ from: at, to: at, force: -reactions[i] }))];
  return Array.from({ length: 2 * columns }, (_, end) => {
    const [cell, node] = [Math.floor(end / 2), Math.ceil(end / 2)];
    const passed = ({ from, to }: Load) =>
      from === to ? Number(from <= cell) : Math.min(Math.max((node - from) / (to - from), 0), 1);
    return forces.reduce((sum, load) => sum - load.force * passed(load), 0);
  });
}

const harmful = (values: number[]) => sum(values.filter((value) => value > 0));

/** What each piece of the permanent and of the variable loads adds to one effect. */
type Parts = Record<MemberLoad['action'], number[]>;

const reversed = ({ permanent, variable }: Parts): Parts => ({
  permanent: permanent.map((value) => -value),
  variable: variable.map((value) => -value),
});

/** The largest value of an effect in each combination. The permanent loads are one source, and take one factor. */
function combine(parts: Parts): Record<keyof Combined, number> {
  const dead = sum(parts.permanent);
  const permanent = dead * (dead > 0 ? actionFactors.permanent : actionFactors.favourablePermanent);
  return {
    given: dead + sum(parts.variable),
    permanent,
    variable: permanent + actionFactors.variable * harmful(parts.variable),
  };
}

function peaksOf(places: { at: number; parts: Parts }[]): Combined {
  const combined = places.map(({ at, parts }) => ({ at, ...combine(parts) }));
  const peak = (kind: keyof Combined) =>
    combined.reduce<Peak>(
      // Of two equal peaks the first counts, whatever the rounding.
      (most, each) =>
        each[kind] > (1 + 1e-9) * most.value + 1e-3 ? { at: each.at, value: each[kind] } : most,
      { at: places[0].at, value: 0 },
    );
  return { given: peak('given'), permanent: peak('permanent'), variable: peak('variable') };
}

function minReaction(parts: Parts): number {
  const lifts = reversed(parts);
  const outOfBalance =
    equilibriumFactors.lifting * harmful(lifts.permanent) -
    equilibriumFactors.holding * harmful(parts.permanent) +
    actionFactors.variable * harmful(lifts.variable);
  return -Math.max(outOfBalance, combine(lifts).variable);
}

export function effectsOn(mesh: Mesh, member: Member): Effects {
  const pieces = piecesOf(mesh, member).map((loads) => {
    const { moments, reactions } = memberStatics(mesh, member, loads);
    return {
      action: loads[0].action,
      moments,
      reactions,
      shears: shearForces(mesh, member, loads, reactions),
    };
  });
  type Effect = 'moments' | 'shears' | 'reactions';
  const partsOf = (effect: Effect, index: number): Parts => {
    const of = (action: MemberLoad['action']) =>
      pieces.filter((piece) => piece.action === action).map((piece) => piece[effect][index]);
    return { permanent: of('permanent'), variable: of('variable') };
  };
  const along = (effect: Effect, columnOf: (index: number) => number) =>
    peaksOf(
      Array.from(pieces[0][effect]).flatMap((_, index) => {
        const [at, parts] = [columnOf(index) * mesh.cellLength, partsOf(effect, index)];
        return [parts, reversed(parts)].map((each) => ({ at, parts: each }));
      }),
    );
  return {
    moment: along('moments', (node) => node),
    shear: along('shears', (end) => Math.ceil(end / 2)),
    reactions: member.supports.map((column, index) => {
      const parts = partsOf('reactions', index);
      const permanent = sum(parts.permanent);
      return {
        ...peaksOf([{ at: column * mesh.cellLength, parts }]),
        service: { permanent, variable: permanent + harmful(parts.variable) },
        min: minReaction(parts),
      };
    }),
  };
}
