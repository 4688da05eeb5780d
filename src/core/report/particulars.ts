import { citation, publications } from '../publications';
import type { CaseResult, Run } from '../results/run';
import { fieldName } from '../study/describe';
import type { Voice } from './voice';

export type Line = [name: string, value: string];

/** What the cases say, each line once, with the numbers of its cases where it does not hold for all. */
function gathered({ cases }: Run, { word }: Voice, linesOf: (result: CaseResult) => Line[]): Line[] {
  const found = new Map<string, { line: Line; numbers: Set<number> }>();
  cases.forEach((result, index) => {
    for (const line of linesOf(result)) {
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

export const assumptionLines = (run: Run, voice: Voice): Line[] =>
  gathered(run, voice, ({ layout }) =>
    layout.assumptions.map(({ name, value }) => [voice.say(name), voice.say(value)]),
  );

/** Why the figures are not those of the whole study; '' where they are. */
export function incompleteness(
  { status, shard, beamsDone, beamsPlanned }: Run,
  { either, number }: Voice,
): string {
  const [done, planned] = [number(beamsDone), number(beamsPlanned)];
  if (status !== 'done')
    return either(
      `The run is not finished: the figures are provisional and rest on ${done} of ${planned} beams.`,
      `Der Lauf ist nicht abgeschlossen: Die Werte sind vorläufig und beruhen auf ${done} von ${planned} Trägern.`,
    );
  if (!shard) return '';
  return either(
    `This is only part ${shard.part} of ${shard.parts} of the study.`,
    `Dies ist nur Teil ${shard.part} von ${shard.parts} der Studie.`,
  );
}

export function warningLines(run: Run, voice: Voice): Line[] {
  const { say, word, either, number, exact } = voice;
  const { precision } = run.study;
  const ofCases = gathered(run, voice, ({ layout, unsolved, q05Interval: [low, high] }) => {
    const lines = layout.warnings.map(({ place, message }): Line => [say(fieldName(place)), say(message)]);
    if (unsolved > 0)
      lines.push([
        word('unsolved'),
        either(
          `${number(unsolved)} of the beams could not be solved; the figures rest on the others`,
          `${number(unsolved)} der Träger ließen sich nicht berechnen; die Werte beruhen auf den übrigen`,
        ),
      ]);
    if (low === null || high === null)
      lines.push([
        word('q05'),
        either('too few beams for an interval', 'zu wenige Träger für ein Intervall'),
      ]);
    else if (precision !== undefined && high - low > precision)
      lines.push([
        word('interval'),
        either(
          `wider than the ${exact(precision)} N/mm² asked for`,
          `breiter als die verlangten ${exact(precision)} N/mm²`,
        ),
      ]);
    return lines;
  });
  const ofRun = [incompleteness(run, voice), ...run.problems.map(({ message }) => say(message))];
  return [...ofRun.filter(Boolean).map((words): Line => [word('run'), words]), ...ofCases];
}

/** What it takes to get the same beams again. */
export function recordLines(run: Run, { word, say, number, time, duration }: Voice): Line[] {
  const source = run.study.product === 'glulam' ? publications.glulam : publications.segmentTimber;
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
