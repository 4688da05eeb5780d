import { refuse } from '../../../../base/errors';
import { text } from '../../../../base/text';
import { createJoint } from '../material/cell-model';
import type { Property } from '../material/regressions';
import { streamsOf } from '../streams';
import type { BoardSource } from './board-source';
import { BoardEnd, SampledBoard } from './sampled-board';

const trialBoards = 30;
const trialCells = 30;
/** Fewer than one board in about this many passing counts as none. */
const worstOdds = 2000;

/** Wide enough for any timber; a regression fitted in other units lands far outside. N/mm². */
const plausible = { modulus: [300, 100_000], strength: [0.5, 1000] };

function checkProperty(property: Property, value: number): void {
  const [least, most] = property.endsWith('Modulus') ? plausible.modulus : plausible.strength;
  if (value >= least && value <= most) return;
  refuse(
    `material.regressions.${property}`,
    text(
      'gives values outside {least, number} to {most, number} N/mm² for this grade; check the units',
      'ergibt für diese Sortierklasse Werte außerhalb von {least, number} bis {most, number} N/mm²; bitte die Einheiten prüfen',
      { least, most },
    ),
  );
}

/** Draws a few boards. Refuses a grade that hardly any board meets (at no field), and absurd regressions. */
export function checkSource(source: BoardSource): void {
  const { grade, material, rejections } = source;
  if (material.knots !== 'whorls' && !grade.largestKnotRatio)
    if (!grade.measuredBoards?.every((board) => board.largestKnotRatio !== undefined))
      refuse('material.knots', {
        en: `the grade ${grade.name} needs knots by whorls: it has no distribution of the largest KAR`,
        de: `die Sortierklasse ${grade.name} braucht Äste nach Quirlen: ihr fehlt die Verteilung des größten KAR-Werts`,
      });

  const streams = streamsOf('check', 0);
  const [board, end, joint] = [new SampledBoard(), new BoardEnd(), createJoint()];
  const logSums: Partial<Record<Property, number>> = {};
  const add = (property: Property, value: number) =>
    (logSums[property] = (logSums[property] ?? 0) + Math.log(value));
  let passChances = 0;
  rejections.budget = rejections.total + 5 * worstOdds;
  for (let count = 0; count < trialBoards; count++) {
    rejections.budget += worstOdds;
    source.sample(board, trialCells, streams);
    passChances += source.passChance;
    source.cells.sampleJoint(end.keep(board), end, streams.joints, joint);
    add('tensileModulus', board.tensileModulus[0]);
    add('tensileStrength', board.tensileStrength[0]);
    add('compressiveModulus', board.compressiveModulus[0]);
    add('compressiveStrength', board.compressiveStrength[0]);
    add('jointTensileModulus', joint.tensileModulus);
    add('jointTensileStrength', joint.tensileStrength);
    add('jointCompressiveModulus', joint.compressiveModulus);
    add('jointCompressiveStrength', joint.compressiveStrength);
  }
  rejections.budget = Infinity;
  for (const [property, sum] of Object.entries(logSums) as [Property, number][])
    if (material.regressions[property]) checkProperty(property, Math.exp(sum / trialBoards));
  if (!(passChances / trialBoards >= 1 / worstOdds)) rejections.giveUp('staticModulus');
}
