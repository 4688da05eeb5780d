import { numberFormats } from '../base/numbers';
import { text, type Language } from '../base/text';
import { productOf } from '../products';
import { inputsNames, valueNames, type RatioGroup } from '../validation/ratios';
import type { Chart, Point } from './chart';

export const ratioTitle = text('Test over simulation', 'Versuch durch Simulation');

/** A row for each group: its series, and below them its bias with the 95 % interval. */
export function ratioChart(groups: RatioGroup[], language: Language): Chart<Point & { words: string }> {
  const { say, number } = numberFormats(language);
  const categories = groups.map(({ product, inputs, value }) =>
    [productOf(product).name, inputsNames[inputs], valueNames[value]].map(say).join(', '),
  );
  const points = groups.flatMap(({ series }, row) =>
    series.map(({ label, ratio }) => ({
      x: ratio,
      y: row - 0.15,
      words: `${say(label)}: ${number(ratio, 2)}`,
    })),
  );
  const biases = groups.map(({ bias, biasInterval }, row) => ({
    x: bias,
    y: row + 0.15,
    interval: biasInterval,
    words: `${say(text('Bias', 'Mittleres Verhältnis'))}: ${number(bias, 2)}`,
  }));
  return {
    x: { title: say(ratioTitle), margin: 0.03, tickLabel: (ratio) => number(ratio, 2) },
    y: { categories, min: -1, tickLabel: (row) => categories[row] },
    series: [
      {
        kind: 'points',
        label: say(text('One series', 'Eine Reihe')),
        points,
        colour: 0,
        radius: 3.5,
        opacity: 0.7,
      },
      {
        kind: 'points',
        label: say(text('Bias, with its 95 % interval', 'Mittleres Verhältnis mit 95-%-Intervall')),
        points: biases,
        colour: 'text',
        shape: 'diamond',
        radius: 5,
      },
      { kind: 'errorBars', points: biases, colour: 'text' },
    ],
    markers: [{ axis: 'x', value: 1, label: say(text('← unsafe · safe →', '← unsicher · sicher →')) }],
    tooltip: ({ words }) => words,
  };
}
