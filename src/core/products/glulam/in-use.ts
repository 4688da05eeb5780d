// Which of a case's inputs act on its beams, and its joints in words.
import { joined, text, type Text } from '../../base/text';
import { textOf } from '../kit/field-text';
import { jointsOfBoards, jointStrengthText, prescribedJoints } from '../kit/joint-text';
import type { Statement } from '../kit/product';
import { glulamFields } from './fields';
import type { GlulamInput } from './schema';

/** Whether the joints are shifted or scaled to a prescribed strength. A prescribed scatter takes the place of both. */
export const adjustsJoints = ({ joints, section }: GlulamInput): boolean =>
  joints.cov === undefined && section.zones.some((zone) => zone.jointStrength ?? joints.tensileStrength);

const allZonesHaveOwnJoints = ({ section }: GlulamInput) => section.zones.every((zone) => zone.jointStrength);

export function idleInputs(input: GlulamInput): string[] {
  const { section, joints, material, grades, test } = input;
  return [
    Object.keys(grades).flatMap((name) => [
      !section.zones.some(({ grade }) => grade === name) && `grades.${name}`,
      material.knots !== 'whorls' && `grades.${name}.characteristicKnotRatio`,
      material.cells !== 'fink-koehler' && `grades.${name}.dynamicModulus`,
    ]),
    allZonesHaveOwnJoints(input) && ['joints.tensileStrength', 'joints.factor'],
    joints.factor !== undefined && 'joints.tensileStrength',
    !adjustsJoints(input) && 'joints.adjustment',
    joints.loadedZone === 'random' && 'joints.outerLamellae',
    joints.loadedZone === 'random' && ['member', 'tension'].includes(test.kind) && 'joints.loadedZone',
    !test.selfWeight && 'test.unitWeight',
    material.boardLengths.shortShare === 0 &&
      ['shortShare', 'shortMean', 'shortSd'].map((key) => `material.boardLengths.${key}`),
  ]
    .flat()
    .filter((path) => path !== false);
}

/** The zones that have joints of their own, those of one strength together. */
function zoneJoints({ section }: GlulamInput): Statement[] {
  const places = new Map<number, string[]>();
  let row = 0;
  for (const { lamellae, jointStrength } of section.zones) {
    const place = lamellae === 1 ? `${row + 1}` : `${row + 1}–${row + lamellae}`;
    if (jointStrength) places.set(jointStrength, [...(places.get(jointStrength) ?? []), place]);
    row += lamellae;
  }
  return [...places].map(([strength, rows]) => ({
    name: text('Lamellae {rows}, from below', 'Lamellen {rows} von unten', { rows: rows.join(', ') }),
    value: jointStrengthText(strength),
  }));
}

export function jointsInWords(input: GlulamInput): Statement[] {
  const { joints } = input;
  const specs = glulamFields.joints.fields ?? {};
  const valueOf = (key: keyof typeof joints): Text => textOf(joints[key], specs[key]);
  const line = (key: keyof typeof joints) => ({ name: specs[key].name, value: valueOf(key) });
  const strength = joints.tensileStrength
    ? { name: prescribedJoints, value: jointStrengthText(joints.tensileStrength) }
    : joints.factor
      ? { ...jointsOfBoards, value: joined([jointsOfBoards.value, valueOf('factor')], ' × ') }
      : jointsOfBoards;
  return [
    !allZonesHaveOwnJoints(input) && strength,
    ...zoneJoints(input),
    joints.basis !== undefined && line('basis'),
    joints.cov !== undefined && line('cov'),
    joints.loadedZone !== 'random' && line('loadedZone'),
    joints.leastStagger > 0 && line('leastStagger'),
  ].filter((each) => each !== false);
}
