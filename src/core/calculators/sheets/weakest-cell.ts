import { text } from '../../base/text';
import { boardStrengthOf } from '../../formulas/board-strength';
import { calculator } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities } from './quantities';

export const weakestCell = calculator({
  title: text('Board strength from the weakest cell', 'Brettfestigkeit aus der schwächsten Zelle'),
  about: text(
    'In a beam, its neighbours hold a lamella straight; in the tension test of EN 408, a board bends at its knots. This regression leads from the 5 % quantile of a board’s weakest simulated 150 mm cell to that of the test.',
    'Im Träger halten die Nachbarn eine Lamelle gerade; im Zugversuch nach EN 408 biegt sich ein Brett an seinen Ästen. Diese Regression führt vom 5-%-Quantil der schwächsten simulierten 150-mm-Zelle eines Bretts zu dem des Versuchs.',
  ),
  source: text('Blaß et al. 2009, 4.2, equation 12', 'Blaß et al. 2009, 4.2, Gleichung 12'),
  inputs: {
    cell: {
      ...quantities.board,
      label: text('Strength of the weakest cell', 'Festigkeit der schwächsten Zelle'),
      symbol: 'f_{t,0,l,k,sim}',
      start: 32,
      valid: [19, 38],
    },
  },
  work: ({ cell }) => ({
    steps: {
      board: {
        ...quantities.board,
        value: boardStrengthOf(cell.value),
        formula: tex`-10.7 + 1.261 \cdot ${cell}`,
        decimals: 1,
        equation: 12,
        answer: true,
      },
    },
    plot: { input: 'cell', over: [19, 38], curves: [{ step: 'board' }] },
  }),
});
