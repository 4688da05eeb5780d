import { numberFormats } from '../base/numbers';
import { inEach, joined, text, type Text } from '../base/text';
import { modelUncertainty, type ModelUncertainty } from './model-uncertainty';
import type { CaseResult, Run } from './run';
import { sampleUncertainty, type SampleUncertainty } from './sample-uncertainty';

/** What `--json` gives: the model against real tests, and for each case the effect of the user's sample sizes. */
export const uncertaintyOf = (run: Run) => ({
  model: modelUncertainty(run.study.product),
  samples: run.cases.map(sampleUncertainty),
});

/** One reason why the true 5 % quantile may differ from the simulated one. */
export interface UncertaintyLine {
  source: Text;
  /** At 95 %: in N/mm² for one case, in percent for several. */
  range: Text;
  basis: Text;
  /** The basis in a few words. */
  brief: Text;
}

export const uncertaintyTitle = text(
  'How far to trust the 5 % quantile',
  'Wie verlässlich das 5-%-Quantil ist',
);
export const uncertaintyColumns = {
  source: text('Uncertainty from', 'Unsicherheit durch'),
  range: text('95 % interval', '95-%-Intervall'),
  basis: text('Basis', 'Grundlage'),
};

type Factors = (number | null)[];

function rangeText(factors: Factors, q05?: number): Text {
  const [low, high] = factors.map((factor) =>
    inEach((language) => {
      const { number, percent } = numberFormats(language);
      if (factor === null) return '?';
      return q05 ? number(factor * q05, 1) : `${factor > 1 ? '+' : ''}${percent(factor - 1)}`;
    }),
  );
  return text('{low} to {high}{unit}', '{low} bis {high}{unit}', {
    low,
    high,
    unit: q05 ? '\u00a0N/mm²' : '',
  });
}

const samplesText = ({ boards, joints }: SampleUncertainty): Text =>
  joined(
    [
      boards && text('{boards, number} boards', '{boards, number} Bretter', { boards }),
      joints && text('{joints, number} joints', '{joints, number} Keilzinkenverbindungen', { joints }),
    ].filter((part) => typeof part === 'object' && part !== null),
    ', ',
  );

const modelText = ({ n, beams, inputs, bias, biasInterval, cov, minRatio }: ModelUncertainty): Text =>
  text(
    'In {n} published series ({beams, number} beams in bending, with {inputs, select, measured {tested} other {assumed}} boards and joints), the tests reached on average {bias, number, ::scale/100 precision-integer}\u00a0% of the simulated value ({low, number, ::scale/100 precision-integer}\u00a0% to {high, number, ::scale/100 precision-integer}\u00a0%), with a scatter of {cov, number, ::scale/100 precision-integer}\u00a0%. The lowest of all series reached {minRatio, number, ::scale/100 precision-integer}\u00a0%.',
    'In {n} veröffentlichten Reihen ({beams, number} Biegeträger, mit {inputs, select, measured {geprüften} other {angenommenen}} Brettern und Keilzinkenverbindungen) erreichten die Versuche im Mittel {bias, number, ::scale/100 precision-integer}\u00a0% des simulierten Werts ({low, number, ::scale/100 precision-integer}\u00a0% bis {high, number, ::scale/100 precision-integer}\u00a0%), bei {cov, number, ::scale/100 precision-integer}\u00a0% Streuung. Die schwächste aller Reihen erreichte {minRatio, number, ::scale/100 precision-integer}\u00a0%.',
    { n, beams, inputs, bias, low: biasInterval[0], high: biasInterval[1], cov, minRatio },
  );

/** In percent, or around a 5 % quantile. None for a product without published tests. */
export function modelLine(product: Run['study']['product'], q05?: number): UncertaintyLine | null {
  const model = modelUncertainty(product);
  if (!model) return null;
  return {
    source: text('Model against real tests', 'Modell gegenüber Versuchen'),
    range: rangeText(model.predictionInterval, q05),
    brief: text(
      'bias {bias, number, ::.00}, scatter {cov, number, ::scale/100 precision-integer}\u00a0%',
      'Versuch zu Simulation {bias, number, ::.00}, Streuung {cov, number, ::scale/100 precision-integer}\u00a0%',
      { bias: model.bias, cov: model.cov },
    ),
    basis: modelText(model),
  };
}

/** For the window, the reports and the command line. Of several cases, each line gives the widest range. */
export function uncertaintyLines(run: Run, cases: CaseResult[] = run.cases): UncertaintyLine[] {
  const solved = cases.flatMap((result) => (result.q05 ? [{ result, q05: result.q05 }] : []));
  if (solved.length === 0) return [];
  const only = cases.length === 1 ? solved[0].q05 : undefined;
  const widest = (all: Factors[]) =>
    rangeText(
      [Math.min, Math.max].map((extreme, side) =>
        all.some((factors) => factors[side] === null)
          ? null
          : extreme(...all.map((factors) => Number(factors[side]))),
      ),
      only,
    );
  const over = (interval: Factors, q05: number) => interval.map((end) => end && end / q05);
  const samples = solved.flatMap(({ result, q05 }) => {
    const found = sampleUncertainty(result);
    return found ? [{ factors: over(found.q05Interval, q05), basis: samplesText(found) }] : [];
  });
  const tested = joined([...new Map(samples.map(({ basis }) => [basis.en, basis])).values()], '; ');
  const beams = Math.min(...solved.map(({ result }) => result.screening?.screened ?? result.beams));
  return [
    {
      source: text('Number of beams', 'Zahl der Träger'),
      range: widest(solved.map(({ result, q05 }) => over(result.q05Interval, q05))),
      brief: text('{beams, number} beams', '{beams, number} Träger', { beams }),
      basis: text(
        '{beams, number} simulated beams. More beams narrow this interval only.',
        '{beams, number} simulierte Träger. Mehr Träger verengen nur dieses Intervall.',
        { beams },
      ),
    },
    samples.length > 0 && {
      source: text('Size of your samples', 'Umfang Ihrer Stichproben'),
      range: widest(samples.map(({ factors }) => factors)),
      brief: tested,
      basis: text(
        'Tested for the bottom zone: {tested}. Four times as many tests about halve this interval.',
        'Geprüft für die unterste Zone: {tested}. Viermal so viele Versuche halbieren dieses Intervall etwa.',
        { tested },
      ),
    },
    modelLine(run.study.product, only),
  ].filter((line) => line !== false && line !== null);
}
