import { rangeInWords } from '../../base/range';
import { text } from '../../base/text';
import { jointBendingRatio } from '../../formulas/joint-strength';
import { strengthEquation } from '../../formulas/strength-equations';
import {
  recommendedModel,
  simulatedJoints,
  strengthModelNames,
  strengthModels,
  type StrengthModelName,
} from '../../formulas/strength-models';
import { calculator, named, type Step, type Table } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities, stress } from './quantities';
import { equationStep, modelInput, simulatedBendingJoints } from './strength-steps';

const boardRanges = Object.values(strengthModels).map(({ boards }) => rangeInWords(boards, ''));

const allModels = (chosen: StrengthModelName, board: number, jointTensile: number): Table => ({
  title: text('All ten models for these strengths', 'Alle zehn Modelle für diese Festigkeiten'),
  columns: [
    { label: modelInput.label },
    { label: text('Equations', 'Gleichungen') },
    { label: text('Valid for boards of', 'Gültig für Bretter von'), unit: stress },
    { label: text('Residual deviation', 'Reststreuung'), unit: stress, decimals: 2 },
    { ...quantities.beam, label: '', decimals: 1 },
  ],
  rows: Object.values(strengthModels).map(({ name, tensile, bending, residualDeviation }, i) => [
    name,
    `${tensile}, ${bending}`,
    boardRanges[i],
    residualDeviation,
    strengthEquation(tensile, board, jointTensile),
  ]),
  marked: strengthModelNames.indexOf(chosen),
});

export const strength = calculator({
  title: text(
    'Bending strength from boards and joints',
    'Biegefestigkeit aus Brettern und Keilzinkenverbindungen',
  ),
  about: text(
    'Ten regressions on simulated tests of homogeneous spruce glulam, 600 mm deep. All inputs are characteristic values. The report recommends model II for visually graded boards of 13 to 21 N/mm², and model I for machine-graded boards of 22 to 35 N/mm²; the table marks the one in use.',
    'Zehn Regressionen über simulierte Versuche an homogenem Fichten-Brettschichtholz von 600 mm Höhe. Alle Eingaben sind charakteristische Werte. Der Bericht empfiehlt das Modell II für visuell sortierte Bretter von 13 bis 21 N/mm² und das Modell I für maschinell sortierte Bretter von 22 bis 35 N/mm²; die Tabelle markiert das verwendete.',
  ),
  source: text(
    'Blaß et al. 2009, 4.2 and 4.3, equations 20 to 45',
    'Blaß et al. 2009, 4.2 und 4.3, Gleichungen 20 bis 45',
  ),
  inputs: {
    model: modelInput,
    board: { ...quantities.board, start: 29 },
    jointTest: {
      label: text('Joints tested in', 'Keilzinkenverbindungen geprüft auf'),
      options: { bending: text('Bending', 'Biegung'), tension: text('Tension', 'Zug') },
      start: 'bending',
    },
    jointBending: {
      ...quantities.jointBending,
      start: 46,
      valid: simulatedBendingJoints,
      when: { jointTest: ['bending'] },
    },
    jointTensile: {
      ...quantities.jointTensile,
      start: 33,
      valid: simulatedJoints,
      when: { jointTest: ['tension'] },
    },
  },
  work({ model: choice, board, jointTest, jointBending, jointTensile }) {
    const name = choice === 'recommended' ? recommendedModel(board.value) : choice;
    const model = strengthModels[name];
    const inBending = jointTest === 'bending';
    const steps: Record<string, Step> = {
      strength: {
        ...(inBending
          ? equationStep(model.bending, board, jointBending)
          : equationStep(model.tensile, board, jointTensile)),
        answer: true,
      },
    };
    if (model.mean && model.jointShare) {
      if (!inBending)
        steps.jointBending = {
          ...quantities.jointBending,
          value: jointBendingRatio * jointTensile.value,
          formula: tex`${jointBendingRatio} \cdot ${jointTensile}`,
          decimals: 1,
          equation: 15,
        };
      const joint = steps.jointBending ?? jointBending;
      steps.mean = { ...equationStep(model.mean, board, joint), answer: true };
      steps.jointFailures = { ...equationStep(model.jointShare, board, joint), answer: true };
    }
    return {
      steps,
      valid: { board: model.boards },
      tables: [
        allModels(name, board.value, inBending ? jointBending.value / jointBendingRatio : jointTensile.value),
      ],
      plot: {
        input: inBending ? 'jointBending' : 'jointTensile',
        over: inBending ? simulatedBendingJoints : simulatedJoints,
        axis: named('Bending strength', 'Biegefestigkeit', 'f_{m,g}', stress),
        curves: [{ step: 'strength' }, ...(steps.mean ? [{ step: 'mean' }] : [])],
      },
    };
  },
});
