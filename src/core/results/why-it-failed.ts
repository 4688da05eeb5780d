import { numberFormats } from '../base/numbers';
import { inEach, text, translator, type Language, type Text } from '../base/text';
import { failureFacts, type TestedBeam } from './failure-facts';
import { knotMeasureOf } from './knot-measure';

/** From this much more than its neighbours' modulus, a cell's stiffness is worth a mention. */
const stiffer = 1.1;
/** Below this share of its lamella's median strength, a cell is called weak. */
const weaker = 0.75;

const words = {
  joint: text('a finger joint', 'eine Keilzinkenverbindung'),
  knot: text('the wood at a knot ({ratio})', 'das Holz an einem Ast ({ratio})'),
  clear: text('clear wood', 'astfreies Holz'),
  bottom: text('the bottom lamella', 'der untersten Lamelle'),
  top: text('the top lamella', 'der obersten Lamelle'),
  inner: text('lamella\u00a0{lamella}', 'Lamelle\u00a0{lamella}'),
  strip: text('strip\u00a0{strip}, ', 'Streifen\u00a0{strip}, '),
  fullMoment: text(', under the full moment', ', beim größten Moment'),
  partMoment: text(', at {share} of the largest moment', ', bei {share} des größten Moments'),
  broke: text(
    'At {load}, {what} broke in {lamella} ({place}).',
    'Bei {load} riss {what} in {lamella} ({place}).',
  ),
  crushed: text(
    'At {load}, the beam failed in compression ({place}): this section could carry no more. The compressive strength of {lamella} was {strength} there.',
    'Bei {load} versagte die Druckzone ({place}): Dieser Querschnitt konnte nicht mehr tragen. In {lamella} betrug die Druckfestigkeit dort {strength}.',
  ),
  weakest: text(
    'With a tensile strength of {strength}, this was the weakest spot of the lamella{bent, select, true { in the region of high moment} other {}}. The lamella’s median is {median}.',
    'Mit {strength} Zugfestigkeit war das die schwächste Stelle der Lamelle{bent, select, true { im Bereich großer Momente} other {}}. Der Median der Lamelle beträgt {median}.',
  ),
  strength: text(
    'Its tensile strength was {weak, select, true {only } other {}}{strength}. The lamella’s median is {median}.',
    'Die Zugfestigkeit betrug dort {weak, select, true {nur } other {}}{strength}. Der Median der Lamelle beträgt {median}.',
  ),
  stiff: text(
    'Being {share} stiffer than the wood around it, it drew more stress.',
    'Die Stelle war {share} steifer als ihre Umgebung und deshalb höher beansprucht.',
  ),
  before: text(
    '{count, plural, one {One cell} other {# cells}} had cracked before{beside, plural, =0 {} other {; crack #, right beside it, shed its load onto it}}.',
    'Zuvor {count, plural, one {war eine Zelle} other {waren # Zellen}} gerissen{beside, plural, =0 {} other {; von Riss # direkt daneben hatte sich Last hierher umgelagert}}.',
  ),
  'crack-count': text(
    'The rule allows no further crack.',
    'Mehr Risse lässt das Versagenskriterium nicht zu.',
  ),
  'nearby-crack': text(
    'A crack this close to an earlier one ends the test.',
    'Ein Riss so nah an einem früheren beendet den Versuch.',
  ),
  'load-drop': text(
    'After this crack, the beam could not reach its load again.',
    'Nach diesem Riss erreichte der Träger seine Last nicht wieder.',
  ),
  peak: text(
    'The strength comes from the earlier peak of {load}.',
    'Die Festigkeit folgt aus der früheren Höchstlast von {load}.',
  ),
  yielded: text(
    '{count, plural, one {One cell} other {# cells}} had yielded in compression.',
    'In der Druckzone {count, plural, one {war eine Zelle} other {waren # Zellen}} plastiziert.',
  ),
};

/** A few sentences on where and why a beam failed, from its cells and its cracks alone. */
export const whyItFailed = (beam: TestedBeam): Text =>
  inEach((language) => sentences(beam, language).filter(Boolean).join(' '));

function sentences(beam: TestedBeam, language: Language): (string | false)[] {
  const { mesh, loading } = beam.layout;
  const { ending, largestLoad, yielded } = beam.outcome;
  const facts = failureFacts(beam);
  const { row, knotRatio, momentShare, earlierCracks, touchingCrack } = facts;
  const [t, { number, percent }] = [translator(words, () => language), numberFormats(language)];
  const [load, peakLoad] = [facts.load, largestLoad].map((each) => `${number(each / 1000, 1)}\u00a0kN`);
  const stress = (value: number) => `${number(value, 1)}\u00a0N/mm²`;
  const bent = loading.kind !== 'tension';

  const isTop = row === mesh.rows - 1 && loading.kind === 'member';
  const lamella = t(row === 0 && bent ? 'bottom' : isTop ? 'top' : 'inner', { lamella: row + 1 });
  const moment = bent
    ? t(momentShare > 0.995 ? 'fullMoment' : 'partMoment', { share: percent(momentShare) })
    : '';
  const place = `x\u00a0=\u00a0${number(facts.position / 1000, 2)}\u00a0m${moment}`;
  const peak = peakLoad !== load && t('peak', { load: peakLoad });
  if (ending === 'compression')
    return [
      t('crushed', { load, place, lamella, strength: stress(beam.cells.compressiveStrength[facts.cell]) }),
      peak,
    ];

  const ratio = `${knotMeasureOf(beam.product).inFull[language]}\u00a0=\u00a0${number(knotRatio, 2)}`;
  const what = t(facts.isJoint ? 'joint' : knotRatio >= 0.005 ? 'knot' : 'clear', { ratio });
  const strip = mesh.strips > 1 ? t('strip', { strip: facts.strip + 1 }) : '';
  const weak = facts.strength < weaker * facts.lamellaStrength;
  const median = stress(facts.lamellaStrength);
  return [
    t('broke', { load, what, lamella, place: strip + place }),
    t(facts.isWeakest ? 'weakest' : 'strength', { strength: stress(facts.strength), median, bent, weak }),
    facts.stiffness >= stiffer && t('stiff', { share: percent(facts.stiffness - 1) }),
    earlierCracks > 0 && t('before', { count: earlierCracks, beside: touchingCrack }),
    (ending === 'crack-count' || ending === 'load-drop') && t(ending),
    ending === 'nearby-crack' && !touchingCrack && t(ending),
    peak,
    yielded.length > 0 && t('yielded', { count: yielded.length }),
  ];
}
