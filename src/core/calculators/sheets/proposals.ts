import { text } from '../../base/text';
import * as proposals from '../../formulas/pren14080-proposals';
import { calculator } from '../kit/calculator';
import { tex } from '../kit/formula';
import { quantities } from './quantities';

const columns = (...names: (keyof typeof quantities)[]) =>
  names.map((name) => ({ ...quantities[name], label: '', decimals: 0 }));

export const proposal = calculator({
  title: text('Proposals for prEN 14080', 'Vorschläge für prEN 14080'),
  about: text(
    'What the report proposed in 2009 for homogeneous glulam of 600 mm. This is not EN 14080 as it was adopted.',
    'Was der Bericht 2009 für homogenes Brettschichtholz von 600 mm vorschlug. Das ist nicht EN 14080 in der beschlossenen Fassung.',
  ),
  source: text('Blaß et al. 2009, annexes 6 and 7', 'Blaß et al. 2009, Anhänge 6 und 7'),
  inputs: { board: { ...quantities.board, start: 24, valid: [11, 36] } },
  work({ board }) {
    const strength = {
      ...quantities.beam,
      value: proposals.proposedStrength(board.value),
      formula: tex`17 + 0.45 \cdot ${board} + 0.004 \cdot ${board}^{2}`,
      decimals: 1,
      answer: true,
    };
    return {
      steps: {
        strength,
        modulus: {
          ...quantities.modulus,
          value: proposals.proposedModulus(strength.value),
          formula: tex`330 + 450 \cdot ${strength}`,
          decimals: 0,
          answer: true,
        },
        axialStrength: {
          ...quantities.beam,
          label: text('Tensile and compressive strength', 'Zug- und Druckfestigkeit'),
          symbol: 'f_{0,g,k}',
          value: proposals.proposedAxialStrength(strength.value),
          formula: tex`0.85 \cdot ${strength}`,
          decimals: 1,
        },
        jointTensile: {
          ...quantities.jointTensile,
          value: proposals.proposedJointTensile(board.value),
          formula: tex`16 + 0.53 \cdot ${board}`,
          decimals: 1,
          equation: 3,
        },
        jointBending: {
          ...quantities.jointBending,
          value: proposals.proposedJointBending(board.value),
          formula: tex`22.5 + 0.75 \cdot ${board}`,
          decimals: 1,
          equation: 4,
          answer: true,
        },
      },
      tables: [
        {
          title: text(
            'Proposal I: lamellae, joints and layups (annex 6)',
            'Vorschlag I: Lamellen, Keilzinkenverbindungen und Aufbauten (Anhang 6)',
          ),
          columns: [
            ...columns('board', 'modulus', 'density', 'jointTensile', 'jointBending'),
            { label: text('Homogeneous', 'Homogen') },
            { label: text('Combined (with core)', 'Kombiniert (mit Innenzone)') },
          ],
          rows: proposals.proposedLamellae,
          marked: proposals.proposedLamellae.findLastIndex(([tensile]) => Number(tensile) <= board.value),
        },
        {
          title: text('Proposal II: lamellae (annex 7)', 'Vorschlag II: Lamellen (Anhang 7)'),
          columns: columns('board', 'modulus', 'density'),
          rows: proposals.alternativeLamellae,
          marked: proposals.alternativeLamellae.findLastIndex(([tensile]) => tensile <= board.value),
        },
      ],
      plot: {
        input: 'board',
        over: [11, 36],
        axis: quantities.strength,
        curves: [{ step: 'strength' }, { step: 'jointBending' }, { step: 'jointTensile' }],
      },
    };
  },
});
