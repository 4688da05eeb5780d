// A search's result in words: the same for the window, the command line and the report.
import { inEach, joined, text, verbatim, type Text } from '../base/text';
import { jointStrengths } from '../products/kit/joint-text';
import { classUnits, percent, rounded } from '../results/class-words';
import { modelLine } from '../results/uncertainty';
import type { Step } from './next-step';
import type { Detailed, Entry, SearchResult } from './result';
import type { Layup, Target } from './schema';
import { zonesInWords } from './study';
import { marginsOf, requiredBy } from './verdict';

export const searchWords = {
  cheapest: text('Cheapest layup', 'Günstigster Aufbau'),
  limit: text('Grading limit', 'Sortiergrenze'),
  costChart: text('Cost against strength', 'Kosten und Festigkeit'),
  yieldChart: text('Yield against strength', 'Ausbeute und Festigkeit'),
  front: text('Front: the cheapest for each strength', 'Der günstigste Aufbau je Festigkeit'),
  limits: text('All limits', 'Alle Grenzwerte'),
  cost: text('Cost per m³', 'Kosten je m³'),
  yield: text('Yield of outer lamellae', 'Ausbeute an Randlamellen'),
  strength: text('5 % quantile', '5-%-Quantil'),
  present: text('Present layup', 'Bisheriger Aufbau'),
  target: text('Target', 'Ziel'),
};

export const stepNames: Record<Step['kind'], Text> = {
  values: text('Working out modulus and density', 'E-Modul und Rohdichte werden bestimmt'),
  estimate: text('Estimating all candidates', 'Alle Kandidaten werden geschätzt'),
  trial: text('Trying the promising layups', 'Aussichtsreiche Aufbauten werden erprobt'),
  simulate: text('Simulating each limit', 'Jeder Grenzwert wird simuliert'),
  confirm: text('Confirming on fresh beams', 'Bestätigung an neuen Trägern'),
};

export const basisNames: Record<Entry['basis'], Text> = {
  estimated: text('estimated', 'geschätzt'),
  tried: text('tried', 'erprobt'),
  confirmed: text('confirmed', 'bestätigt'),
};

export const hasTarget = (target: Target): boolean => requiredBy(target).strength !== undefined;

export function targetInWords(target: Target): Text {
  if (target.class) return verbatim(target.class);
  const { strength, modulus, density } = target;
  const parts = [
    strength && text('{strength, number} N/mm²', '{strength, number} N/mm²', { strength }),
    modulus && text('a modulus of {modulus, number} N/mm²', 'E-Modul {modulus, number} N/mm²', { modulus }),
    density && text('a density of {density, number} kg/m³', 'Rohdichte {density, number} kg/m³', { density }),
  ].filter((part) => typeof part === 'object');
  return inEach((language) => new Intl.ListFormat(language).format(parts.map((part) => part[language])));
}

export function layupInWords({ zones, jointStrength }: Layup): Text {
  if (!jointStrength) return verbatim(zonesInWords(zones));
  return text(
    '{zones} with finger joints of {bending, number} N/mm² in bending ({tensile, number} in tension)',
    '{zones} mit Keilzinkenverbindungen von {bending, number} N/mm² auf Biegung ({tensile, number} auf Zug)',
    { zones: zonesInWords(zones), ...jointStrengths(jointStrength) },
  );
}

export function savingInWords({ saving, cost }: Detailed): Text | null {
  if (saving === null) return null;
  return text(
    '{sign, select, 0 {It costs the same as your present layup.} 1 {It saves {amount} per m³ ({share}) against your present layup.} other {It costs {amount} per m³ ({share}) more than your present layup.}}',
    '{sign, select, 0 {Er kostet so viel wie Ihr bisheriger Aufbau.} 1 {Er spart {amount} je m³ ({share}) gegenüber Ihrem bisherigen Aufbau.} other {Er kostet {amount} je m³ ({share}) mehr als Ihr bisheriger Aufbau.}}',
    {
      sign: String(Math.sign(saving)),
      amount: rounded(Math.abs(saving), 2),
      share: percent(Math.abs(saving) / (cost + saving)),
    },
  );
}

const criterionNames = {
  strength: text('The strength', 'Die Festigkeit'),
  modulus: text('The modulus', 'Der E-Modul'),
  density: text('The density', 'Die Rohdichte'),
};

/** What governs a confirmed layup, or all that it lacks. */
function marginsInWords(target: Target, { values, verdict, isPresent, zones }: Detailed): Text[] {
  const margins = marginsOf(target, values);
  const lacking = margins.filter(({ margin }) => margin < 0);
  if (verdict === 'not-sure' && lacking.length === 0)
    return [
      text(
        'The low end of the strength’s interval lies below the target; more beams may settle it.',
        'Das untere Ende des Intervalls der Festigkeit liegt unter dem Ziel; mehr Träger können das klären.',
      ),
    ];
  if (isPresent && zones.length > 1 && target.class?.endsWith('h'))
    return [text('The class is for homogeneous layups.', 'Die Klasse gilt für homogene Aufbauten.')];
  return (lacking.length > 0 ? lacking : margins.slice(0, 1)).map(({ criterion, margin }) =>
    text(
      '{name} {lacks, select, true {is {share} short} other {governs, {exact, select, true {and is just enough} other {with {share} to spare}}}}: {value} against {required, number} {unit}.',
      '{name} {lacks, select, true {ist um {share} zu gering} other {ist maßgebend{exact, select, true { und reicht gerade} other {, mit {share} Reserve}}}}: {value} gegenüber {required, number} {unit}.',
      {
        name: criterionNames[criterion],
        lacks: margin < 0,
        exact: margin === 0,
        share: percent(Math.abs(margin)),
        value: rounded(values[criterion], criterion === 'strength' ? 1 : 0),
        required: Number(requiredBy(target)[criterion]),
        unit: classUnits[criterion],
      },
    ),
  );
}

export function limitsInWords(target: Target, entry: Detailed): Text {
  const joints = text(
    '{share} of the beams break at a finger joint.',
    '{share} der Träger brechen an einer Keilzinkenverbindung.',
    { share: percent(entry.confirmed?.jointShare ?? NaN, 0) },
  );
  const usedUp = (entry.isPresent ? [] : entry.usedUp).map((grade) =>
    text('The share of {grade} is used up.', 'Der Anteil von {grade} ist ausgeschöpft.', { grade }),
  );
  return joined([...marginsInWords(target, entry), joints, ...usedUp], ' ');
}

function limitAnswer({ search: { target } }: SearchResult, entry: Detailed): Text {
  const strength = rounded(entry.values.strength, 1);
  const limit = entry.outer
    ? text(
        'Put the limit at a dynamic modulus of {limit} N/mm²: {share} of the boards go to the outer zones and all others to the core, for a bending strength of {strength} N/mm².',
        'Legen Sie die Grenze auf einen dynamischen E-Modul von {limit} N/mm²: {share} der Bretter kommen in die Randzonen, alle übrigen in die Innenzone; das ergibt eine Biegefestigkeit von {strength} N/mm².',
        { limit: rounded(entry.outer.limit, 0), share: percent(entry.outer.share, 0), strength },
      )
    : text(
        'No limit does better than the unsplit boards, with a bending strength of {strength} N/mm².',
        'Keine Grenze ist besser als die ungeteilten Bretter mit einer Biegefestigkeit von {strength} N/mm².',
        { strength },
      );
  if (!hasTarget(target)) return limit;
  return text(
    '{limit} {verdict, select, yes {This reaches {target}.} no {Even this best choice does not reach {target}.} other {It is not sure that this reaches {target}.}}',
    '{limit} {verdict, select, yes {Das Ziel {target} wird erreicht.} no {Auch diese beste Wahl erreicht das Ziel {target} nicht.} other {Ob das Ziel {target} erreicht wird, ist nicht sicher.}}',
    { limit, verdict: String(entry.verdict), target: targetInWords(target) },
  );
}

/** The answer in a sentence or two. */
export function answerOf(result: SearchResult): Text {
  const entry = result.best.at(0) ?? result.nearest;
  if (!result.done || !entry)
    return text(
      'The search has not ended; what is shown is provisional.',
      'Die Suche ist nicht beendet; alle Angaben sind vorläufig.',
    );
  if (result.search.split) return limitAnswer(result, entry);
  const { target } = result.search;
  const values = { target: targetInWords(target), layup: layupInWords(entry), cost: rounded(entry.cost, 2) };
  if (result.nearest)
    return text(
      'No layup is confirmed to reach {target}. The nearest is {layup}, at {cost} per m³. {lacking}',
      'Für keinen Aufbau ist das Ziel {target} bestätigt. Am nächsten kommt {layup}, für {cost} je m³. {lacking}',
      { ...values, lacking: joined(marginsInWords(target, entry), ' ') },
    );
  const answer = text(
    'The cheapest layup that is confirmed to reach {target} is {layup}, at {cost} per m³.',
    'Der günstigste bestätigte Aufbau für {target} ist {layup}, für {cost} je m³.',
    values,
  );
  return joined([answer, savingInWords(entry) ?? []].flat(), ' ');
}

/** What the answer rests on. */
export function methodOf({ search: { target }, candidates, boards }: SearchResult): Text {
  const beam = target.class
    ? text(
        'Strengths are those of the class’s reference beam, 600 mm deep.',
        'Die Festigkeiten gelten für den Referenzträger der Klasse mit 600 mm Höhe.',
      )
    : text(
        'Strengths are those of your section in four-point bending.',
        'Die Festigkeiten gelten für Ihren Querschnitt im Vierpunkt-Biegeversuch.',
      );
  const search = boards
    ? text(
        'Each limit splits all {count, number} {measured, select, true {measured boards} other {boards, which are simulated since the grade holds no measured moduli}}. The best was confirmed on fresh beams; limits whose intervals overlap are about as good.',
        'Jede Grenze teilt alle {count, number} {measured, select, true {gemessenen Bretter} other {Bretter; sie sind simuliert, da die Sortierklasse keine gemessenen E-Moduln enthält}}. Die beste wurde an neuen Trägern bestätigt; Grenzen mit überlappenden Intervallen sind etwa gleich gut.',
        boards,
      )
    : text(
        'Candidates compared: {candidates, number}. A layup is confirmed only where the low end of its 95 % interval reaches the target, on beams that the search never saw.',
        'Verglichene Kandidaten: {candidates, number}. Ein Aufbau ist nur bestätigt, wenn das untere Ende seines 95-%-Intervalls das Ziel erreicht, an Trägern, die die Suche nie gesehen hat.',
        { candidates },
      );
  const model = modelLine('glulam');
  const trust =
    model &&
    text(
      'The intervals leave out the error of the model. {source} (95 % interval): {range}.',
      'Die Intervalle enthalten den Fehler des Modells nicht. {source} (95-%-Intervall): {range}.',
      { source: model.source, range: model.range },
    );
  return joined([search, beam, trust ?? []].flat(), ' ');
}

/** The layups that are shown in full, each with its title. */
export const featured = ({
  best,
  nearest,
  present,
  search,
}: SearchResult): { title: Text; entry: Detailed }[] => [
  ...best.map((entry, rank) => ({
    entry,
    title:
      rank > 0
        ? text('Alternative {rank}', 'Alternative {rank}', { rank })
        : search.split
          ? text('Best limit', 'Beste Grenze')
          : searchWords.cheapest,
  })),
  ...(nearest ? [{ entry: nearest, title: text('Nearest to the target', 'Dem Ziel am nächsten') }] : []),
  ...(present ? [{ entry: present, title: searchWords.present }] : []),
];
