import { refuse } from '../../../../base/errors';
import type { Text } from '../../../../base/text';
import type { Bounds } from '../grades/limits';

const limitNames: Record<keyof Bounds, Text> = {
  density: { en: 'density', de: 'die Rohdichte' },
  largestKnotRatio: { en: 'the largest KAR', de: 'den größten Astflächenanteil (KAR)' },
  staticModulus: { en: 'the modulus', de: 'den E-Modul' },
};

/** Far more than any board of a grade that `checkGrade` lets through will need. */
const maxForOneBoard = 200_000;

/** Counts the boards that grading threw out, so that a grade that cannot be met is an error and not a hang. */
export class Rejections {
  total = 0;
  /** The most that may be thrown out in all. */
  budget = Infinity;
  private beforeThisBoard = 0;
  private readonly byLimit = { density: 0, largestKnotRatio: 0, staticModulus: 0 };

  nextBoard(): void {
    this.beforeThisBoard = this.total;
  }

  add(limit: keyof Bounds): void {
    this.byLimit[limit]++;
    if (++this.total <= Math.min(this.budget, this.beforeThisBoard + maxForOneBoard)) return;
    // Each try at the modulus brings its tries at the others along, so it is to blame as soon as it counts.
    const { density, largestKnotRatio, staticModulus } = this.byLimit;
    if (staticModulus > 200) this.giveUp('staticModulus');
    this.giveUp(density > largestKnotRatio ? 'density' : 'largestKnotRatio');
  }

  /** The caller knows the field, and puts it in with `at`. */
  giveUp(limit: keyof Bounds): never {
    refuse('', {
      en: `hardly any board of this grade meets the limit on ${limitNames[limit].en}`,
      de: `kaum ein Brett dieser Sortierklasse hält den Grenzwert für ${limitNames[limit].de} ein`,
    });
  }
}
