import type { Frame } from '@core/mechanics/outcome';

/** One rise of the load, up to a crack. It plays from time `start` to `end`, both between 0 and 1. */
export interface Leg {
  frames: Frame[];
  fromDeflection: number;
  start: number;
  end: number;
}

/** The test at one time: `share` of the way from one frame to the next, with this many cracks so far. */
export interface Moment {
  from: Frame;
  to: Frame;
  share: number;
  cracks: number;
  load: number;
  deflection: number;
}

/** All reloadings together play at least this long, beside 1 for the largest deflection; so do their pauses. */
const reloadingTime = 0.3;
const longestPause = 0.05;
/** Where the next crack comes at a smaller deflection than the last, its leg starts this far up. */
const runUp = 0.97;

export const crackOf = (leg: Leg): Frame => leg.frames[leg.frames.length - 1];

/**
 * Puts a test on a time axis. The model loads again from zero after each crack; the playback joins that reloading
 * at the deflection already reached, so the load drops as it does in a testing machine that drives the deflection.
 */
export function legsOf(frames: Frame[]): Leg[] {
  const rises: Frame[][] = [];
  for (const frame of frames) {
    if (frame.event === 'start') rises.push([]);
    rises[rises.length - 1].push(frame);
  }
  const largest = frames.reduce((most, frame) => Math.max(most, frame.deflection), 0);
  const shortest = Math.min(longestPause, reloadingTime / rises.length);
  let [reached, time] = [0, -shortest];
  const legs = rises.map((rise) => {
    const { deflection } = rise[rise.length - 1];
    const fromDeflection = Math.min(reached, runUp * deflection);
    const start = time + shortest;
    time = start + Math.max((deflection - fromDeflection) / largest, shortest);
    reached = deflection;
    return { frames: rise, fromDeflection, start, end: time };
  });
  return legs.map((leg) => ({ ...leg, start: leg.start / time, end: leg.end / time }));
}

export function momentAt(legs: Leg[], time: number): Moment {
  const index = Math.max(
    0,
    legs.findLastIndex((leg) => leg.start <= time),
  );
  const { frames, fromDeflection, start, end } = legs[index];
  const crack = crackOf(legs[index]);
  if (time >= end) {
    const { load, deflection } = crack;
    return { from: crack, to: crack, share: 0, cracks: index + 1, load, deflection };
  }
  const deflection = fromDeflection + ((crack.deflection - fromDeflection) * (time - start)) / (end - start);
  const next = Math.max(
    1,
    frames.findIndex((frame) => frame.deflection >= deflection),
  );
  const [from, to] = [frames[next - 1], frames[next]];
  const share = (deflection - from.deflection) / (to.deflection - from.deflection || 1);
  return { from, to, share, cracks: index, load: from.load + share * (to.load - from.load), deflection };
}

/** The first time at which the beam has this deflection; the end where it never has. */
export function timeAt(legs: Leg[], deflection: number): number {
  const leg = legs.find((candidate) => crackOf(candidate).deflection >= deflection);
  if (!leg) return 1;
  const share = (deflection - leg.fromDeflection) / (crackOf(leg).deflection - leg.fromDeflection);
  return leg.start + Math.max(share, 0) * (leg.end - leg.start);
}

/** The corners of the load-deflection curve, in the order they are played. */
export function pathOf(legs: Leg[]): { time: number; deflection: number; load: number }[] {
  return legs.flatMap((leg) =>
    [momentAt(legs, leg.start), ...leg.frames.filter((frame) => frame.deflection > leg.fromDeflection)].map(
      ({ deflection, load }) => ({ time: timeAt([leg], deflection), deflection, load }),
    ),
  );
}

type Field = 'stress' | 'utilisation' | 'displacement';

export const valueAt = ({ from, to, share }: Moment, field: Field, index: number): number =>
  from[field][index] + share * (to[field][index] - from[field][index]);

/** A yielded cell stays at its strength; the margin is for the frames' single precision. */
export const hasYielded = (moment: Moment, cell: number): boolean =>
  moment.from.utilisation[cell] <= -1 + 1e-6;
