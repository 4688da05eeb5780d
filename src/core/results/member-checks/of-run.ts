import { valueAt } from '../../base/paths';
import type { Mesh } from '../../mechanics/grid';
import type { Member } from '../../mechanics/loading';
import { productOf } from '../../products';
import type { DesignInput } from '../../products/kit/design';
import { withChanges } from '../../study/changes';
import type { Study } from '../../study/study';
import type { CaseResult } from '../run';
import { checkMember } from './checks';
import { effectsOn, type Effects } from './effects';

/** The window asks for a growing run again at each step. */
const solved = new Map<string, Effects>();
const effectsKept = 1000;

function effectsOf(mesh: Mesh, member: Member): Effects {
  const key = JSON.stringify([mesh.columns, mesh.cellLength, member]);
  const effects = solved.get(key) ?? effectsOn(mesh, member);
  if (solved.size >= effectsKept) solved.clear();
  solved.set(key, effects);
  return effects;
}

/** The `test` of one case, without laying out the whole study. */
function inputOf(study: Study, cases: CaseResult[], index: number): DesignInput {
  const { variants = [{ set: {} }] } = study;
  const { set } = variants[Math.floor((index * variants.length) / cases.length)];
  return valueAt(withChanges(study.product, study, set, cases[index].swept), 'test') as DesignInput;
}

/** Gives each member among a run's cases its checks, once it has a beam. */
export const withMemberChecks = (
  study: Study,
  cases: CaseResult[],
  shareAbove: (caseIndex: number, strength: number) => number,
): CaseResult[] =>
  cases.map((result, caseIndex) => {
    const { mesh, loading: member } = result.layout;
    if (member.kind !== 'member' || result.q05 === null) return result;
    const memberChecks = checkMember({
      ...result,
      q05: result.q05,
      mesh,
      member,
      effects: effectsOf(mesh, member),
      input: inputOf(study, cases, caseIndex),
      isCovered: productOf(study.product).classes !== undefined,
      shareAbove: (strength) => shareAbove(caseIndex, strength),
    });
    return { ...result, memberChecks };
  });
