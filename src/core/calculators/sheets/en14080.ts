import { text } from '../../base/text';
import { recommendedModel, strengthModels } from '../../formulas/strength-models';
import { editions } from '../../standards/editions';
import { en14080Joints, en14080Strength } from '../../standards/en14080-strength';
import { calculator } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities } from './quantities';
import { equationStep } from './strength-steps';

export const en14080 = calculator({
  title: text('EN 14080: bending strength', 'EN 14080: Biegefestigkeit'),
  about: text(
    'Homogeneous glulam from the characteristic strengths of boards and joints, beside the model of Blaß et al. 2009. The formula holds for joints from 1.4 times the boards’ strength to 12 N/mm² above that; the range of the boards is that of the 2009 model.',
    'Homogenes Brettschichtholz aus den charakteristischen Festigkeiten der Bretter und Keilzinkenverbindungen, neben dem Modell von Blaß et al. 2009. Die Formel gilt für Keilzinkenverbindungen vom 1,4-Fachen der Brettfestigkeit bis 12 N/mm² darüber; der Bereich der Bretter ist der des Modells von 2009.',
  ),
  source: text('EN 14080', 'EN 14080'),
  confirmed: editions.en14080Strength.confirmed,
  inputs: {
    board: { ...quantities.board, start: 21 },
    jointBending: { ...quantities.jointBending, start: 38 },
  },
  work: ({ board, jointBending }) => ({
    steps: {
      strength: {
        ...quantities.beam,
        value: en14080Strength(board.value, jointBending.value),
        formula: tex`-2.2 + 2.5 \cdot ${board}^{0.75} + 1.5 \cdot \left(\frac{${jointBending}}{1.4} - ${board} + 6\right)^{0.65}`,
        decimals: 1,
        answer: true,
      },
      model: {
        ...equationStep(strengthModels[recommendedModel(board.value)].bending, board, jointBending),
        label: text('By Blaß et al. 2009', 'Nach Blaß et al. 2009'),
        symbol: 'f_{m,g,k,2009}',
        answer: true,
      },
    },
    valid: { board: [13, 35], jointBending: en14080Joints(board.value) },
    plot: {
      input: 'jointBending',
      over: en14080Joints(board.value),
      curves: [{ step: 'strength', label: text('EN 14080', 'EN 14080') }, { step: 'model' }],
    },
  }),
});
