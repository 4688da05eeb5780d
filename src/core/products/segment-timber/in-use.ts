// Which of a case's inputs act on its beams, and its joints in words.
import { textOf } from '../kit/field-text';
import { jointStrengthText, prescribedJoints } from '../kit/joint-text';
import type { Statement } from '../kit/product';
import { segmentFields } from './fields';
import type { SegmentInput } from './schema';

const jointsCanBreak = ({ joints }: SegmentInput) => !['none', 'unbreakable'].includes(joints.method);

export function idleInputs(input: SegmentInput): string[] {
  const { joints, failure, test } = input;
  return [
    !jointsCanBreak(input) && 'joints.tensileStrength',
    (joints.method !== 'raised' || joints.tensileStrength !== undefined) && 'joints.factor',
    !test.selfWeight && 'test.unitWeight',
    test.kind === 'tension' && failure.crackCount === undefined && 'failure.crackCount',
    (test.kind === 'tension' || failure.criterion === 'tension') && 'assumptions.bendingStress',
  ].filter((path) => path !== false);
}

export function jointsInWords(input: SegmentInput): Statement[] {
  const { joints } = input;
  const specs = segmentFields.joints.fields ?? {};
  const line = (key: keyof typeof joints) => ({
    name: specs[key].name,
    value: textOf(joints[key], specs[key]),
  });
  return [
    line('method'),
    !idleInputs(input).includes('joints.factor') && line('factor'),
    joints.tensileStrength !== undefined &&
      jointsCanBreak(input) && { name: prescribedJoints, value: jointStrengthText(joints.tensileStrength) },
  ].filter((each) => each !== false);
}
