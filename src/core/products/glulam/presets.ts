import { text, type Text } from '../../base/text';
import { referenceDepth } from '../../standards/en14080-classes';
import { standardLayups, type StandardLayup } from '../../standards/en14080-layups';
import { jointBendingRatio } from '../../standards/en14080-strength';

const lamellaThickness = 40;
const rows = referenceDepth / lamellaThickness;

export const presetStatus: Text = {
  en: 'Recalled, not checked against EN 14080:2013. Swedish Wood describes the boards of GL30c; its joints are assumed.',
  de: 'Diese Aufbauten sind nicht am Text der EN 14080:2013 geprüft. Für GL30c stammen die Bretter von Swedish Wood; die Keilzinkenfestigkeit ist angenommen.',
};

function presetOf({ strengthClass, outer, joints, core }: StandardLayup) {
  const face = { grade: outer, lamellae: core ? Math.ceil(core.outerShare * rows) : rows };
  const zones = core ? [face, { grade: core.inner, lamellae: rows - 2 * face.lamellae }, face] : [face];
  const name = `${strengthClass}-${outer}`;
  return {
    name,
    title: text(
      '{strengthClass}: {boards}, joints {joints, number} N/mm² in bending',
      '{strengthClass}: {boards}, Keilzinkenverbindungen {joints, number} N/mm² auf Biegung',
      { strengthClass, boards: core ? `${outer} / ${core.inner} / ${outer}` : outer, joints },
    ),
    study: {
      format: 1,
      name,
      beams: 2000,
      section: { width: 160, lamellaThickness, zones },
      joints: { tensileStrength: Number((joints / jointBendingRatio).toFixed(2)) },
      targetClass: strengthClass,
    },
  };
}

/** The layups of EN 14080 as studies of the reference beam, each asking for its class. */
export const standardPresets = standardLayups.map(presetOf);
