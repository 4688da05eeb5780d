// A prescribed joint strength in words. A study holds the tensile strength; a user may have typed the bending strength.
import { numberFormats } from '../../base/numbers';
import { inEach, text, type Text } from '../../base/text';
import { jointBendingRatio } from '../../formulas/joint-strength';

const rounded = (value: number, decimals: number) => Number(value.toFixed(decimals));

/** The tensile strength to store for a typed bending strength. Its digits give two typed decimals back. */
export const tensileOfBending = (bending: number): number => rounded(bending / jointBendingRatio, 3);

export const bendingOfTensile = (tensile: number): number => rounded(tensile * jointBendingRatio, 2);

/** Both strengths: the one that was typed with all its digits, and one that only follows from it with one decimal. */
export function jointStrengths(tensile: number): { tensile: number; bending: number } {
  const bending = bendingOfTensile(tensile);
  if (tensileOfBending(bending) !== rounded(tensile, 3))
    return { tensile, bending: rounded(tensile * jointBendingRatio, 1) };
  const isDerived = rounded(tensile, 2) !== tensile && rounded(bending, 1) === bending;
  return { tensile: isDerived ? rounded(tensile, 1) : tensile, bending };
}

/** With symbols such as `f_{m,j,k}`. */
export function jointStrengthText(stored: number): Text {
  const { tensile, bending } = jointStrengths(stored);
  const factor = text('factor', 'Faktor');
  return inEach((language) => {
    const { exact } = numberFormats(language);
    const is = (symbol: string, value: number) => `${symbol}\u00a0=\u00a0${exact(value)}\u00a0N/mm²`;
    return `${is('f_{t,j,k}', tensile)}, ${is('f_{m,j,k}', bending)} (${factor[language]}\u00a0${exact(jointBendingRatio)})`;
  });
}

export const prescribedJoints = text('Prescribed strength', 'Vorgegebene Festigkeit');

export const jointsOfBoards = {
  name: text('Strength', 'Festigkeit'),
  value: text('From the boards’ properties', 'Aus Brettkennwerten'),
};
