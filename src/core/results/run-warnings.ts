import type { Problem } from '../base/errors';
import { text, type Text } from '../base/text';
import { storedCases } from '../study/stored-cases';
import { gatherWarnings, type CaseWarning } from '../study/warnings';
import type { CaseResult, Run } from './run';

/**
 * `stopped`: why the run failed. `incomplete`: it is unfinished, or one part. `outdated`: a fault of its model, mended
 * since, has touched it. `input`: a field, which `place` names. `unsolved` and `sample`: its beams.
 */
export type WarningKind = 'stopped' | 'incomplete' | 'outdated' | 'input' | 'unsolved' | 'sample';
export interface Warning extends CaseWarning {
  kind: WarningKind;
}

/** Why the figures are not those of the whole study, if they are not. */
export function incompleteness({ status, shard, beamsDone, beamsPlanned }: Run): Text | undefined {
  if (status !== 'done')
    return text(
      'The run is not finished: the figures are provisional and rest on {beamsDone, number} of {beamsPlanned, number} beams.',
      'Der Lauf ist nicht abgeschlossen: Die Werte sind vorläufig und beruhen auf {beamsDone, number} von {beamsPlanned, number} Trägern.',
      { beamsDone, beamsPlanned },
    );
  if (shard)
    return {
      en: `This is only part ${shard.part} of ${shard.parts} of the study.`,
      de: `Dies ist nur Teil ${shard.part} von ${shard.parts} der Studie.`,
    };
}

/** By today's rules, whatever was stored with the run; the stored ones where its study no longer passes. */
const ofInputs = (run: Run): Problem[][] =>
  (storedCases(run.study) ?? run.cases).map(({ layout }) => layout.warnings);

function unsolvedBeams(result: CaseResult): Text | false {
  const unsolved = result.unsolved + (result.screening?.unsolved ?? 0);
  return (
    unsolved > 0 &&
    text(
      '{unsolved, number} of the beams could not be solved; the figures rest on the others',
      '{unsolved, number} der Träger ließen sich nicht berechnen; die Werte beruhen auf den übrigen',
      { unsolved },
    )
  );
}

function smallSample({ q05Interval: [low, high] }: CaseResult, precision?: number): Text | false {
  if (low === null || high === null)
    return {
      en: 'Too few beams for an interval of the 5 % quantile',
      de: 'Zu wenige Träger für ein Intervall des 5-%-Quantils',
    };
  if (precision === undefined || high - low <= precision) return false;
  return text(
    'The 95 % interval is wider than the {precision, number} N/mm² asked for',
    'Das 95-%-Intervall ist breiter als die verlangten {precision, number} N/mm²',
    { precision },
  );
}

/** All that qualifies the figures of a stored run: the one list for the window, the command line and the reports. */
export function runWarnings(run: Run): Warning[] {
  const ofRun = (kind: WarningKind, message?: Text): Warning[] =>
    message ? [{ kind, place: '', message, cases: run.cases.map((_, index) => index) }] : [];
  const gathered = (kind: WarningKind, problems: Problem[][]): Warning[] =>
    gatherWarnings(problems).map((warning) => ({ kind, ...warning }));
  const ofCases = (kind: WarningKind, messageOf: (result: CaseResult) => Text | false): Warning[] =>
    gathered(
      kind,
      run.cases.map(messageOf).map((message) => (message ? [{ place: '', message }] : [])),
    );
  return [
    ...run.problems.flatMap(({ message }) => ofRun('stopped', message)),
    ...ofRun('incomplete', incompleteness(run)),
    ...run.outdated.flatMap(({ message }) => ofRun('outdated', message)),
    ...gathered('input', ofInputs(run)),
    ...ofCases('unsolved', unsolvedBeams),
    ...ofCases('sample', (result) => smallSample(result, run.study.precision)),
  ];
}
