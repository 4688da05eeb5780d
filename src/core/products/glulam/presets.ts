import { text, type Text } from '../../base/text';
import { referenceDepth } from '../../standards/en14080-classes';
import { standardLayups, type StandardLayup } from '../../standards/en14080-layups';
import { tensileOfBending } from '../kit/joint-text';
import type { Zone } from './timber/layup-schema';

const lamellaThickness = 40;
const rows = referenceDepth / lamellaThickness;

export const presetStatus: Text = {
  en: 'Recalled, not checked against EN 14080:2013. Swedish Wood describes the boards of GL30c; its joints are assumed.',
  de: 'Aus dem Gedächtnis, nicht an EN 14080:2013 geprüft. Die Bretter von GL30c nennt Swedish Wood; seine Keilzinkenverbindungen sind angenommen.',
};

/** A layup of the standard in so many lamellae. An outer zone has at least the share that the standard asks for. */
export function standardZones({ outer, core }: StandardLayup, lamellae: number): Zone[] {
  if (!core) return [{ grade: outer, lamellae }];
  const face = { grade: outer, lamellae: Math.ceil(core.outerShare * lamellae - 1e-9) };
  return [face, { grade: core.inner, lamellae: lamellae - 2 * face.lamellae }, face];
}

export function presetOf(layup: StandardLayup) {
  const { strengthClass, outer, joints, core } = layup;
  const zones = standardZones(layup, rows);
  const name = `${strengthClass}-${outer}`;
  return {
    name,
    title: text(
      '{strengthClass}: {boards}, fm,j,k = {joints, number} N/mm²',
      '{strengthClass}: {boards}, fm,j,k = {joints, number} N/mm²',
      { strengthClass, boards: core ? `${outer}/${core.inner}` : outer, joints },
    ),
    study: {
      format: 1,
      name,
      beams: 2000,
      section: { width: 160, lamellaThickness, zones },
      joints: { tensileStrength: tensileOfBending(joints) },
      targetClass: strengthClass,
    },
  };
}

/** The layups of EN 14080 as studies of the reference beam, each asking for its class. */
export const standardPresets = standardLayups.map(presetOf);

/** The first layup that the standard lists for a class. */
export const standardStudy = (name: 'GL24h' | 'GL30c') =>
  standardPresets.filter(({ study }) => study.targetClass === name)[0].study;
