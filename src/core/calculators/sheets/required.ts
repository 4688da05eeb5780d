import { outside } from '../../base/range';
import { text } from '../../base/text';
import {
  modelForTarget,
  requiredBoardStrength,
  requiredJointStrength,
} from '../../formulas/required-strength';
import { recommendedModel, strengthModels } from '../../formulas/strength-models';
import { calculator, named, type Step } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities, stress } from './quantities';
import { equationStep, jointTensileStep, modelInput, simulatedBendingJoints } from './strength-steps';

const outOfReach = {
  board: text(
    'With these joints, the model gives no board strength for this target.',
    'Mit diesen Keilzinkenverbindungen liefert das Modell für dieses Ziel keine Brettfestigkeit.',
  ),
  joint: text(
    'With these boards, the model gives no joint strength for this target.',
    'Mit diesen Brettern liefert das Modell für dieses Ziel keine Keilzinkenfestigkeit.',
  ),
};

export const required = calculator({
  title: text(
    'Boards or joints needed for a class',
    'Nötige Bretter oder Keilzinkenverbindungen für eine Klasse',
  ),
  about: text(
    'The strength model solved for one of its inputs, and checked by putting the answer back in. For GL30, the target is 30 N/mm². A combined layup must reach µ times its class. Stiffness and density are not checked.',
    'Das Festigkeitsmodell, nach einer Eingabe aufgelöst und durch Einsetzen geprüft. Für GL30 ist das Ziel 30 N/mm². Ein kombinierter Aufbau muss das µ-Fache seiner Klasse erreichen. Steifigkeit und Rohdichte werden nicht geprüft.',
  ),
  source: text('Blaß et al. 2009, 4.6 and 4.9', 'Blaß et al. 2009, 4.6 und 4.9'),
  inputs: {
    find: {
      label: text('Find', 'Gesucht'),
      options: { board: quantities.board.label, joint: quantities.jointBending.label },
      start: 'board',
    },
    target: { ...named('Strength of the class', 'Festigkeit der Klasse', 'f_{m,k}', stress), start: 28 },
    layupFactor: { ...quantities.layupFactor, start: 1 },
    jointBending: {
      ...quantities.jointBending,
      start: 40,
      valid: simulatedBendingJoints,
      when: { find: ['board'] },
    },
    board: { ...quantities.board, start: 21, when: { find: ['joint'] } },
    model: modelInput,
  },
  work({ find, target, layupFactor, model: choice, ...given }) {
    const needed: Step = {
      ...named('Strength to reach', 'Erforderliche Festigkeit', 'f_{m,req}', stress),
      value: layupFactor.value * target.value,
      formula: tex`${layupFactor} \cdot ${target}`,
      decimals: 1,
      equation: 19,
    };
    const recommended =
      find === 'board'
        ? modelForTarget(needed.value, given.jointBending.value)
        : recommendedModel(given.board.value);
    const name = choice === 'recommended' ? recommended : choice;
    const model = strengthModels[name];
    const root =
      find === 'board'
        ? requiredBoardStrength(name, needed.value, given.jointBending.value)
        : requiredJointStrength(name, needed.value, given.board.value);
    const found: Step = {
      ...quantities[find === 'board' ? 'board' : 'jointBending'],
      value: root > 0 ? root : NaN,
      decimals: 1,
      answer: true,
    };
    const [board, joint] = find === 'board' ? [found, given.jointBending] : [given.board, found];

    const steps: Record<string, Step> = { needed, required: found };
    if (found.value > 0) {
      steps.check = { ...equationStep(model.bending, board, joint), label: text('Check', 'Probe') };
      if (find === 'joint') steps.jointTensile = { ...jointTensileStep(found), answer: true };
      if (model.jointShare)
        steps.jointFailures = { ...equationStep(model.jointShare, board, joint), answer: true };
    }
    const boards: [number, number] = choice === 'recommended' ? [13, 35] : model.boards;
    return {
      steps,
      valid: { board: model.boards },
      warnings:
        found.value > 0
          ? outside(
              found.label,
              Number(found.value.toFixed(1)),
              stress,
              find === 'board' ? model.boards : simulatedBendingJoints,
            )
          : [outOfReach[find]],
      plot: {
        input: find === 'board' ? 'jointBending' : 'board',
        over: find === 'board' ? simulatedBendingJoints : boards,
        within: find === 'board' ? boards : simulatedBendingJoints,
        curves: [{ step: 'required' }],
      },
    };
  },
});
