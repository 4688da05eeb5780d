import { text } from '../../base/text';
import { simplifiedJointStrength, simplifiedStrength } from '../../formulas/simplified-model';
import { calculator } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities } from './quantities';

export const simplified = calculator({
  title: text('Strength from the boards alone', 'Festigkeit allein aus den Brettern'),
  about: text(
    'The strength models reduced to one input, for homogeneous glulam of 600 mm whose joints are just good enough to cause half of the failures.',
    'Die Festigkeitsmodelle mit nur einer Eingabe, für homogenes Brettschichtholz von 600 mm, dessen Keilzinkenverbindungen gerade so gut sind, dass sie die Hälfte der Brüche auslösen.',
  ),
  source: text('Blaß et al. 2009, 4.8, equations 47 and 48', 'Blaß et al. 2009, 4.8, Gleichungen 47 und 48'),
  inputs: { board: { ...quantities.board, start: 27, valid: [14, 33] } },
  work: ({ board }) => ({
    steps: {
      strength: {
        ...quantities.beam,
        value: simplifiedStrength(board.value),
        formula: tex`16.8 + 0.45 \cdot ${board} + 0.00408 \cdot ${board}^{2}`,
        decimals: 1,
        equation: 47,
        answer: true,
      },
      jointBending: {
        ...quantities.jointBending,
        value: simplifiedJointStrength(board.value),
        formula: tex`40.1 - 1.85 \cdot ${board} + 0.1196 \cdot ${board}^{2} - 0.001737 \cdot ${board}^{3}`,
        decimals: 1,
        equation: 48,
        answer: true,
      },
    },
    plot: {
      input: 'board',
      over: [14, 33],
      axis: quantities.strength,
      curves: [{ step: 'strength' }, { step: 'jointBending' }],
    },
  }),
});
