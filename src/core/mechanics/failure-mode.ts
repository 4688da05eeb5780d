import type { Text } from '../base/text';
import type { Outcome } from './outcome';

/** What gave way. Charts, tables and filters follow this table; a mode's place in it picks its colour. */
export const failureModeNames = {
  wood: { en: 'Wood', de: 'Holz' },
  joint: { en: 'Finger joint', de: 'Keilzinkenverbindung' },
  compression: { en: 'Compression zone', de: 'Druckzone' },
} satisfies Record<string, Text>;
export type FailureMode = keyof typeof failureModeNames;
export const failureModes = Object.keys(failureModeNames) as FailureMode[];

export const failureModeOf = ({ ending, atJoint }: Pick<Outcome, 'ending' | 'atJoint'>): FailureMode =>
  ending === 'compression' ? 'compression' : atJoint ? 'joint' : 'wood';

/** The kind of one of a test's cracks, counted from 0. */
export const crackModeOf = (outcome: Outcome, index: number): FailureMode =>
  outcome.ending === 'compression' && index === outcome.cracks.length - 1
    ? 'compression'
    : outcome.cracks[index].atJoint
      ? 'joint'
      : 'wood';

/** A value for each mode. */
export const byMode = <T>(value: (mode: FailureMode, index: number) => T) =>
  Object.fromEntries(failureModes.map((mode, index) => [mode, value(mode, index)])) as Record<FailureMode, T>;
