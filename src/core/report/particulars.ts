import { citation } from '../base/publications';
import { productOf } from '../products';
import { assumptionsOf } from '../results/as-entered';
import type { Run } from '../results/run';
import { runWarnings } from '../results/run-warnings';
import { fieldName } from '../study/describe';
import type { Formatter } from './formatter';

export type Line = [name: string, value: string];

/** What the cases say, each line once, with the numbers of its cases where it does not hold for all. */
function gathered(cases: Line[][], { word }: Formatter): Line[] {
  const found = new Map<string, { line: Line; numbers: Set<number> }>();
  cases.forEach((lines, index) => {
    for (const line of lines) {
      const entry = found.get(line.join('\n')) ?? { line, numbers: new Set() };
      found.set(line.join('\n'), entry);
      entry.numbers.add(index + 1);
    }
  });
  return [...found.values()].map(({ line: [name, value], numbers }) => {
    const where = `${word(numbers.size === 1 ? 'case' : 'cases')} ${[...numbers].join(', ')}`;
    return [name, numbers.size === cases.length ? value : `${value} (${where})`];
  });
}

export const assumptionLines = (run: Run, formatter: Formatter): Line[] =>
  gathered(
    assumptionsOf(run).map((all) =>
      all.map(({ name, value }): Line => [formatter.say(name), formatter.say(value)]),
    ),
    formatter,
  );

export const warningLines = (run: Run, { say, word }: Formatter): Line[] =>
  runWarnings(run).map(({ place, message }) => [place ? say(fieldName(place)) : word('run'), say(message)]);

/** What it takes to get the same beams again. */
export function recordLines(run: Run, { word, say, number, time, duration }: Formatter): Line[] {
  const { source } = productOf(run.study.product);
  return [
    [word('run'), String(run.runId)],
    [word('started'), time(run.startedAt)],
    [word('beams'), number(run.beamsDone)],
    [word('duration'), duration(run.seconds)],
    [say(fieldName('seed')), run.study.seed],
    [word('version'), `Glulab ${run.appVersion}, ${word('model')} ${run.modelVersion}`],
    [word('source'), `${citation(source)}: ${source.title}`],
  ];
}
