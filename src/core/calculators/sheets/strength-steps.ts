import { text, type Text } from '../../base/text';
import { jointBendingRatio } from '../../formulas/joint-strength';
import {
  polynomial,
  strengthEquation,
  strengthEquations,
  type Coefficients,
  type EquationNumber,
} from '../../formulas/strength-equations';
import {
  simulatedJoints,
  strengthModelNames,
  strengthModels,
  type StrengthModelName,
} from '../../formulas/strength-models';
import { named, type Quantity, type Step } from '../kit/calculator';
import { sum, tex, type Formula } from '../kit/formula';
import { quantities } from './quantities';

export const modelInput = {
  label: text('Model', 'Modell'),
  start: 'recommended',
  options: {
    recommended: text('As the report recommends (4.3)', 'Wie im Bericht empfohlen (4.3)'),
    ...(Object.fromEntries(strengthModelNames.map((name) => [name, strengthModels[name].name])) as Record<
      StrengthModelName,
      Text
    >),
  },
};

export const simulatedBendingJoints = simulatedJoints.map((joint) => joint * jointBendingRatio) as [
  number,
  number,
];

export const polynomialFormula = (c: Coefficients, board: Quantity, joint: Quantity): Formula =>
  sum([
    [c.constant],
    [c.joint, tex`${joint}`],
    [c.jointSquared, tex`${joint}^{2}`],
    [c.boardSquared, tex`${board}^{2}`],
    [c.product, tex`${joint} \cdot ${board}`],
    [c.board, tex`${board}`],
  ]);

const results = {
  q05: { ...quantities.beam, decimals: 1 },
  mean: {
    ...quantities.beam,
    label: text('Mean bending strength', 'Mittlere Biegefestigkeit'),
    symbol: 'f_{m,g,mean}',
    decimals: 1,
  },
  jointShare: { ...named('Joint failures', 'Keilzinkenbrüche', 'η_{j}', '%'), decimals: 0 },
};

/** `joint` is the strength that the equation takes. */
export function equationStep(equation: EquationNumber, board: Quantity, joint: Quantity): Step {
  const found = strengthEquations[equation];
  const step = {
    ...results[found.gives],
    equation,
    formula: polynomialFormula(found, board, joint),
    value: polynomial(found, board.value, joint.value),
  };
  if (found.gives !== 'jointShare' || (step.value >= 0 && step.value <= 100)) return step;
  const value = 100 * strengthEquation(equation, board.value, joint.value / jointBendingRatio);
  return {
    ...step,
    value,
    formula: value === 0 ? tex`\max(${step.formula}; 0)` : tex`\min(${step.formula}; 100)`,
  };
}

export const jointTensileStep = (bending: Quantity): Step => ({
  ...quantities.jointTensile,
  value: bending.value / jointBendingRatio,
  formula: tex`\frac{${bending}}{${jointBendingRatio}}`,
  decimals: 1,
  equation: 15,
});
