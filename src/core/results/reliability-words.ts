import { numberFormats } from '../base/numbers';
import { text, translator, type Language } from '../base/text';
import type { Assessment } from '../reliability/assess';
import { hasThinTail, minTailBeams, type Integrated } from '../reliability/integrate';
import type { Strengths } from '../reliability/strengths';
import type { ReliabilityRow, Resistance } from './reliability';

export const reliabilityWords = {
  title: text('Reliability', 'Zuverlässigkeit'),
  load: text('Variable load', 'Veränderliche Last'),
  wind: text('Wind', 'Wind'),
  snow: text('Snow', 'Schnee'),
  imposed: text('Imposed load', 'Nutzlast'),
  variableShare: text('Variable share of the load', 'Veränderlicher Lastanteil'),
  selfWeightShare: text('Self-weight share', 'Eigengewichtsanteil'),
  partialFactor: text('Partial factor γM', 'Teilsicherheitsbeiwert γM'),
  target: text('Target β', 'Zielwert β'),
  uncertainty: text('Model uncertainty', 'Modellunsicherheit'),
  published: text('Published', 'Veröffentlicht'),
  measured: text('From the validation', 'Aus der Validierung'),
  beta: text('Reliability index β', 'Zuverlässigkeitsindex β'),
  interval: text('95 % interval', '95-%-Intervall'),
  range: text('{low} to {high}', '{low} bis {high}'),
  needed: text('γM needed', 'γM nötig'),
  codeBeta: text('β, code', 'β, Norm'),
  codeNeeded: text('γM needed, code', 'γM nötig, Norm'),
  simulated: text('Simulated strengths', 'Simulierte Festigkeiten'),
  code: text(
    'The code’s assumption (lognormal, COV 0.15)',
    'Annahme der Norm (lognormal, Variationskoeffizient 0,15)',
  ),
  chart: text('β over the variable share of the load', 'β über dem veränderlichen Lastanteil'),
  chartNote: text(
    'The band is the 95 % interval. Where the chart is tinted, too few beams lie in the tail that decides β.',
    'Das Band ist das 95-%-Intervall. Wo das Diagramm getönt ist, liegen zu wenige Träger im maßgebenden unteren Bereich.',
  ),
  thinMark: text('* Too few beams in the tail.', '* Zu wenige Träger im maßgebenden unteren Bereich.'),
  answer: text(
    'Under {load, select, wind {wind} snow {snow} other {imposed load}} with a variable share of {share}, a member designed with γM = {factor} has β = {beta}{interval}. {verdict, select, reached {That reaches the target of {target}, for which γM = {needed} is enough} missed {That is below the target of {target}, which needs γM = {needed}} other {The target of {target} lies within that interval; it needs γM = {needed}}}.',
    'Unter {load, select, wind {Wind} snow {Schnee} other {Nutzlast}} mit einem veränderlichen Anteil von {share} hat ein mit γM = {factor} bemessenes Bauteil β = {beta}{interval}. {verdict, select, reached {Das erreicht den Zielwert {target}, für den γM = {needed} genügt} missed {Das liegt unter dem Zielwert {target}, der γM = {needed} verlangt} other {Der Zielwert {target} liegt in diesem Intervall; er verlangt γM = {needed}}}.',
  ),
  comparison: text(
    'The code’s own assumption (lognormal, COV 0.15) gives β = {beta} and needs γM = {needed}.{misses, select, true { It misses the target too, so a miss alone is no fault of this beam.} other {}}',
    'Die Annahme der Norm (lognormal, Variationskoeffizient 0,15) ergibt β = {beta} und verlangt γM = {needed}.{misses, select, true { Auch sie verfehlt den Zielwert; das allein ist also kein Mangel dieses Trägers.} other {}}',
  ),
  thinTail: text(
    'Too few beams lie in the tail that decides {what, select, beta {β} other {the γM needed}}: half of the probability of failure comes from {tail, plural, one {the weakest beam} other {the # weakest}} of {count, number}. The value may be on the unsafe side, and its interval too narrow. Simulate at least {wanted, number} beams.',
    'Zu wenige Träger liegen im unteren Bereich, der {what, select, beta {β} other {das nötige γM}} bestimmt: Die Hälfte der Versagenswahrscheinlichkeit stammt {tail, plural, one {vom schwächsten} other {von den # schwächsten}} der {count, number} Träger. Der Wert kann auf der unsicheren Seite liegen und sein Intervall zu eng sein. Simulieren Sie mindestens {wanted, number} Träger.',
  ),
  scatter: text('mean {mean}, COV {cov}', 'Mittelwert {mean}, Variationskoeffizient {cov}'),
  ofPublished: text(
    'The published model uncertainty ({scatter}) takes the simulation to be right on average.',
    'Die veröffentlichte Modellunsicherheit ({scatter}) setzt voraus, dass die Simulation im Mittel stimmt.',
  ),
  ofMeasured: text(
    'The one from the validation ({scatter}) is tested over simulated strength in only {series} series; its COV is never taken below the published one.',
    'Die aus der Validierung ({scatter}) ist das Verhältnis von geprüfter zu simulierter Festigkeit in nur {series} Versuchsreihen; ihr Variationskoeffizient wird nie kleiner als der veröffentlichte Wert angesetzt.',
  ),
  basis: text(
    'β holds for 50 years and for bending alone, in a member that is fully used with the simulated 5 % quantile of {strength} N/mm² as its characteristic strength. Self-weight is {selfWeight} of the permanent load. Load duration is left to kmod. The interval covers only the sampling of beams. The limit state is that of the Eurocode calibration by Köhler, Hingorani and Sørensen.',
    'β gilt für 50 Jahre und nur für Biegung, bei voller Ausnutzung mit dem simulierten 5-%-Quantil von {strength} N/mm² als charakteristischer Festigkeit. Das Eigengewicht macht {selfWeight} der ständigen Last aus. Die Lastdauer bleibt kmod überlassen. Das Intervall erfasst nur den Zufall der Stichprobe. Der Grenzzustand stammt aus der Eurocode-Kalibrierung von Köhler, Hingorani und Sørensen.',
  ),
};

function verdictOf({ beta: { value, interval }, design: { target } }: Assessment) {
  const [low, high] = interval ?? [value, value];
  return low >= target ? 'reached' : high < target ? 'missed' : 'open';
}

/** What the window, the report and the command line say of an assessment. */
export function reliabilityWording(language: Language) {
  const { number, exact, percent } = numberFormats(language);
  const word = translator(reliabilityWords, () => language);
  const range = ({ interval }: Integrated) =>
    interval ? word('range', { low: number(interval[0], 2), high: number(interval[1], 2) }) : '–';
  const marked = (value: Integrated) => `${number(value.value, 2)}${hasThinTail(value) ? '*' : ''}`;
  const scatter = ({ scatter: { mean, cov } }: Resistance) =>
    word('scatter', { mean: number(mean, 2), cov: number(cov, 2) });

  return {
    word,
    scatter,

    answer(assessment: Assessment): string {
      const { design, beta, partialFactor } = assessment;
      return word('answer', {
        load: design.load,
        share: exact(design.variableShare),
        factor: exact(design.partialFactor),
        target: exact(design.target),
        beta: number(beta.value, 2),
        interval: beta.interval ? ` (${range(beta)})` : '',
        verdict: verdictOf(assessment),
        needed: number(partialFactor.value, 2),
      }).replaceAll(' = ', '\u00a0=\u00a0');
    },

    comparison: ({ code, beta, design }: Assessment): string =>
      word('comparison', {
        beta: number(code.beta, 2),
        needed: number(code.partialFactor, 2),
        misses: Math.max(code.beta, beta.value) < design.target,
      }),

    /** Null where the tail holds enough beams for both values. */
    thinTail({ beta, partialFactor }: Assessment, { sample: { count } }: Required<Strengths>): string | null {
      const thin = [beta, partialFactor].find(hasThinTail);
      if (!thin) return null;
      const tail = thin.tailBeams ?? 1;
      const enough = Math.max((count * minTailBeams) / tail, 100);
      const unit = 10 ** Math.floor(Math.log10(enough));
      const wanted = Math.ceil(enough / unit) * unit;
      return word('thinTail', { what: thin === beta ? 'beta' : 'factor', tail, count, wanted });
    },

    basis: ({ design }: Assessment, { sample }: Required<Strengths>, resistances: Resistance[]): string =>
      [
        word('basis', {
          strength: number(sample.characteristic, 1),
          selfWeight: percent(design.selfWeightShare),
        }),
        ...resistances.map((each) =>
          word(each.source === 'published' ? 'ofPublished' : 'ofMeasured', {
            scatter: scatter(each),
            series: each.series ?? 0,
          }),
        ),
      ].join(' '),

    columns: [
      { heading: word('uncertainty'), words: true, value: (row) => word(row.resistance.source) },
      { heading: word('load'), words: true, value: ({ design }) => word(design.load) },
      { heading: 'β', value: ({ beta }) => marked(beta) },
      { heading: word('interval'), value: ({ beta }) => range(beta) },
      { heading: word('codeBeta'), value: ({ code }) => number(code.beta, 2) },
      { heading: word('needed'), value: ({ partialFactor }) => marked(partialFactor) },
      { heading: word('interval'), value: ({ partialFactor }) => range(partialFactor) },
      { heading: word('codeNeeded'), value: ({ code }) => number(code.partialFactor, 2) },
    ] satisfies { heading: string; words?: boolean; value: (row: ReliabilityRow) => string }[],

    /** Explains the table's asterisks, where it has any. */
    footnote: (rows: Assessment[]): string =>
      rows.some(({ beta, partialFactor }) => [beta, partialFactor].some(hasThinTail)) ? word('thinMark') : '',
  };
}
