import { InputError, refuse } from '../base/errors';
import { parse } from '../base/parse';
import { isGroup } from '../base/paths';
import { text, type Text } from '../base/text';
import { modelVersion } from '../mechanics/model-version';
import { glulamLayout } from '../products/glulam/layout';
import { lamellaeOf } from '../products/glulam/scaled-zones';
import { sampleBoards } from '../products/glulam/timber/grades/sample';
import { findGrade } from '../products/glulam/timber/grades/built-in';
import type { Grade } from '../products/glulam/timber/grades/schema';
import { allLayups, jointsOf, keepsToShares, offeredGrades, priced } from './layups';
import { maxCandidates, searchSchema, type Candidate, type Search, type State } from './schema';
import { minBoardsToSplit, rankedBoards, splitCandidates } from './split';
import { gradeOf, inputOf } from './study';

const twice = text('stands twice in the list', 'steht doppelt in der Liste');

/** Names a field of the search for what is wrong with a study made from it. */
function at<T>(place: string, check: () => T, reword = (message: Text) => message): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map(({ message }) => ({ place, message: reword(message) })));
  }
}

function checkTarget({ target: { class: name, ...values }, split }: Search): void {
  const hasValues = Object.values(values).some((value) => value !== undefined);
  if (name && hasValues)
    refuse('target', text('give either a class or values', 'es gilt entweder eine Klasse oder Kennwerte'));
  if (!name && values.strength === undefined && (hasValues || !split))
    refuse(
      'target.strength',
      text('is missing: give a strength or a class', 'fehlt: nötig ist eine Festigkeit oder eine Klasse'),
    );
}

function checkSplit({ supply, joints, present, target }: Search): void {
  const notHere = text('does not go with a grading limit', 'passt nicht zur Suche einer Sortiergrenze');
  if (supply.length > 0) refuse('supply', notHere);
  if (present) refuse('present', notHere);
  if (joints.length > 1)
    refuse('joints', text('a grading limit takes one quality', 'eine Sortiergrenze gilt für eine Qualität'));
  if (target.class?.endsWith('h'))
    refuse(
      'target.class',
      text(
        'a split supply gives combined layups; choose a class that ends in c',
        'geteilte Bretter ergeben kombinierte Aufbauten; bitte eine Klasse auf c wählen',
      ),
    );
}

function checkSupply(search: Search): void {
  const { supply, joints } = search;
  if (supply.length === 0)
    refuse('supply', text('needs at least one grade', 'braucht mindestens eine Sortierklasse'));
  for (const [index, { grade }] of supply.entries()) {
    gradeOf(search, grade, `supply.${index}.grade`);
    if (supply.findIndex((each) => each.grade === grade) < index) refuse(`supply.${index}.grade`, twice);
  }
  for (const [index, { tensileStrength }] of joints.entries())
    if (joints.findIndex((each) => each.tensileStrength === tensileStrength) < index)
      refuse(`joints.${index}.tensileStrength`, twice);
}

function checkPresent(search: Search, { zones, jointStrength }: NonNullable<Search['present']>): void {
  const unpriced = zones.findIndex((zone) => !search.supply.some(({ grade }) => grade === zone.grade));
  if (unpriced >= 0)
    refuse(
      `present.zones.${unpriced}.grade`,
      text(
        'has no price: add it to the supply, with a share of 0 to keep it out of the search',
        'hat keinen Preis: bitte ins Angebot aufnehmen; mit dem Anteil 0 bleibt sie aus der Suche',
      ),
    );
  const [given, needed] = [lamellaeOf(zones), search.section.lamellae];
  if (given !== needed)
    refuse(
      'present.zones',
      text(
        'has {given} lamellae, and the section {needed}',
        'hat {given} Lamellen, der Querschnitt {needed}',
        {
          given,
          needed,
        },
      ),
    );
  if (!jointsOf(search).some(({ tensileStrength }) => tensileStrength === jointStrength))
    refuse(
      'present.jointStrength',
      text('must be one of the joint qualities', 'muss eine der Qualitäten der Keilzinkenverbindungen sein'),
    );
}

/** Before the shares are looked at. Counting stops at the limit, so that any space is refused at once. */
function countCandidates(search: Search): number {
  const layups = allLayups(offeredGrades(search), search);
  let count = 0;
  while (!layups.next().done)
    if ((count += jointsOf(search).length) > maxCandidates)
      refuse(
        'layups',
        text(
          'there are more than {maxCandidates, number} candidates, which is the limit; take fewer grades or joint qualities, fewer grades in a beam, or symmetric layups only',
          'es gibt mehr als {maxCandidates, number} Kandidaten, das ist die Grenze; bitte weniger Sortierklassen oder Qualitäten der Keilzinkenverbindungen, weniger Sortierklassen je Träger oder nur symmetrische Aufbauten wählen',
          { maxCandidates },
        ),
      );
  return count;
}

/**
 * Checks a search without sampling any timber: quick enough for each keystroke. The search takes copies of those of
 * the user's `own` grades that it names, and so stands alone. `size` is absent for a grading limit.
 */
export function planSearch(value: unknown, own?: (name: string) => Grade | undefined) {
  if (!isGroup(value) || Array.isArray(value))
    refuse('', text('A search is a JSON object', 'Eine Suche ist ein JSON-Objekt'));
  const given = parse(searchSchema, value);
  const names = given.split ? [given.split] : given.supply.map(({ grade }) => grade);
  const copies = names.flatMap((name) => {
    const grade = Object.hasOwn(given.grades, name) ? given.grades[name] : !findGrade(name) && own?.(name);
    return grade ? [[name, { ...grade, name }] as const] : [];
  });
  const search: Search = { ...given, grades: Object.fromEntries(copies) };
  checkTarget(search);
  if (search.split) {
    gradeOf(search, search.split, 'split');
    checkSplit(search);
  } else checkSupply(search);
  if (search.present) checkPresent(search, search.present);
  const zones = [{ grade: names[0], lamellae: search.section.lamellae }];
  at(
    'section.lamellae',
    () => glulamLayout(inputOf(search, { zones })),
    (message) =>
      text(
        'this depth does not suit the bending test over 18 depths (span: {message})',
        'diese Höhe passt nicht zum Biegeversuch über die 18-fache Höhe (Stützweite: {message})',
        { message },
      ),
  );
  return { search, size: search.split ? undefined : countCandidates(search) };
}

function supplyCandidates(search: Search): Candidate[] {
  const strengths = new Map(
    search.supply.map(({ grade }, index) => [
      grade,
      at(`supply.${index}.grade`, () => sampleBoards(gradeOf(search, grade), { material: search.material }))
        .tensileStrength,
    ]),
  );
  const ranked = offeredGrades(search).sort((a, b) => Number(strengths.get(b)) - Number(strengths.get(a)));
  const candidates = [...allLayups(ranked, search)]
    .filter((zones) => keepsToShares(zones, search))
    .flatMap((zones) =>
      jointsOf(search).map(({ tensileStrength }) =>
        priced({ zones, jointStrength: tensileStrength }, search),
      ),
    );
  if (candidates.length === 0)
    refuse(
      'supply',
      text(
        'no allowed layup keeps to these shares; raise one, or add a grade',
        'kein erlaubter Aufbau hält diese Anteile ein; bitte einen erhöhen oder eine Sortierklasse ergänzen',
      ),
    );
  const present = search.present ? [{ ...priced(search.present, search), isPresent: true }] : [];
  return [...candidates, ...present].sort((a, b) => a.cost - b.cost);
}

function limitCandidates(search: Search, grade: Grade): Candidate[] {
  const boards = at('split', () => rankedBoards(grade, search));
  if (boards[minBoardsToSplit - 1]?.dynamicModulus === undefined)
    refuse(
      'split',
      text(
        'needs at least {minBoardsToSplit} boards with a modulus',
        'braucht mindestens {minBoardsToSplit} Bretter mit E-Modul',
        { minBoardsToSplit },
      ),
    );
  const candidates = splitCandidates(grade, search);
  if (candidates.length === 1)
    refuse(
      'section.lamellae',
      text(
        'outer zones of this thickness leave no core, or need more boards with a modulus',
        'Randzonen dieser Dicke lassen keine Innenzone übrig oder brauchen mehr Bretter mit E-Modul',
      ),
    );
  return candidates;
}

/** Lists the candidates. It samples boards, and refuses a grade that none meets. */
export const firstState = (search: Search): State => ({
  modelVersion,
  seconds: 0,
  done: false,
  candidates: search.split
    ? limitCandidates(search, gradeOf(search, search.split))
    : supplyCandidates(search),
});
