import { text, type Text } from '../../../../base/text';
import { linkedBoardStrengths } from '../../../../formulas/board-strength';
import type { Grade } from './schema';

/** A grade of the user's that holds a measured strength and does not simulate it, as earlier versions made them. */
export const ignoresItsStrength = ({ collection, strengthBasis, reference }: Grade): boolean =>
  collection === 'own' &&
  !strengthBasis &&
  reference.tensileStrength !== undefined &&
  reference.weakestCellQ05 === undefined;

/** What limits the trust in a grade's strength. */
export function strengthNotes(grade: Grade): Text[] {
  if (ignoresItsStrength(grade))
    return [
      text(
        'The strength was not fitted: the measured {strength, number} N/mm² do not enter the simulation. Make the grade again from its test data to use them',
        'Die Festigkeit ist nicht angepasst: Die gemessenen {strength, number} N/mm² gehen nicht in die Simulation ein. Erstellen Sie die Sortierklasse dazu neu aus ihren Versuchsdaten',
        { strength: Number(grade.reference.tensileStrength) },
      ),
    ];
  if (!grade.strengthBasis) return [];
  const { source, strength } = grade.strengthBasis;
  const [min, max] = linkedBoardStrengths;
  return [
    source === 'bending' &&
      text(
        'Bending tests stand in for tension tests. The tensile strength of {strength, number} N/mm² is an estimate by EN 384, which presumes edgewise bending of full-size boards',
        'Biegeversuche ersetzen Zugversuche. Die Zugfestigkeit von {strength, number} N/mm² ist nach EN 384 geschätzt; das setzt Hochkantbiegung ganzer Bretter voraus',
        { strength },
      ),
    (strength < min || strength > max) &&
      text(
        'The link from board tests to cells rests on boards of {min, number} to {max, number} N/mm²; at {strength, number} N/mm² it is extrapolated',
        'Die Umrechnung von Brettversuchen auf Zellen beruht auf Brettern mit {min, number} bis {max, number} N/mm²; bei {strength, number} N/mm² ist sie extrapoliert',
        { min, max, strength },
      ),
  ].filter((note) => note !== false);
}
