import type { Problem } from '../../base/errors';
import { joined, text, verbatim } from '../../base/text';
import { weakestCellOf } from '../../formulas/board-strength';
import type { TestedInput } from '../kit/product';
import type { GlulamInput } from './schema';
import { usualMaterial } from './timber/grades/sample';
import { strengthNotes } from './timber/grades/strength-notes';
import type { StrengthBasis } from './timber/strength-basis';
import { gradesOf } from './zones';

function tested(
  part: TestedInput['part'],
  basis: StrengthBasis | undefined,
  inCells: (strength: number) => number,
) {
  const { count, strength, low, high } = basis ?? {};
  if (!count || !strength || !low || !high) return [];
  const factor = (end: number) => inCells(end) / inCells(strength);
  return [{ part, count, factors: [factor(low), factor(high)] } satisfies TestedInput];
}

/** The boards and joints of the bottom zone, where their strength rests on the user's tests. */
export function testedInputsOf(input: GlulamInput): TestedInput[] {
  const { tensileStrength, basis } = input.joints;
  // Joints that were set to another strength since are no longer the tested ones.
  const asTested = basis?.strength === (input.section.zones[0].jointStrength ?? tensileStrength);
  return [
    ...tested('wood', gradesOf(input)[0].strengthBasis, weakestCellOf),
    ...tested('joint', asTested ? basis : undefined, (strength) => strength),
  ];
}

const otherMaterial = text(
  'The strength was fitted with the usual cells, knots and regressions. With this material the boards miss their measured strength',
  'Die Festigkeit ist mit den üblichen Zellen, Ästen und Regressionen angepasst. Mit diesem Material verfehlen die Bretter ihre gemessene Festigkeit',
);

/** For each grade in use: what limits the trust in its strength. */
export function strengthWarnings(input: GlulamInput): Problem[] {
  const { material } = input;
  return gradesOf(input).flatMap((grade, index, all) => {
    if (all.indexOf(grade) < index) return [];
    const departs =
      grade.strengthBasis &&
      (material.regressions.tensileStrength ||
        material.regressions.tensileModulus ||
        (['cells', 'knots', 'modulusScatter'] as const).some(
          (key) => material[key] !== usualMaterial(grade)[key],
        ));
    return [...strengthNotes(grade), ...(departs ? [otherMaterial] : [])].map((note) => ({
      place: `section.zones.${index}.grade`,
      message: joined([verbatim(grade.name), note], ': '),
    }));
  });
}
