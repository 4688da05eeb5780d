import { withoutSubscripts } from '@core/base/subscripts';
import { jointsAsEntered } from '@core/results/as-entered';
import { rareModesOf } from '@core/results/derived';
import { memberAnswer } from '@core/results/member';
import type { Run } from '@core/results/run';
import { runWarnings } from '@core/results/run-warnings';
import { screeningNote } from '@core/results/screening-words';
import { uncertaintyLines, uncertaintyOf } from '@core/results/uncertainty';
import { classInWords, verdictsAsJson } from './class-in-words';
import { memberChecksInWords } from './member-checks-in-words';
import { fixed, printable, table } from './output';

const range = ([low, high]: (number | null)[]) => `${fixed(low, 1)} to ${fixed(high, 1)}`;

/** A run as `--json` prints it. */
export const runAsJson = (run: Run) => ({
  ...run,
  verdicts: verdictsAsJson(run),
  warnings: runWarnings(run),
  uncertainty: uncertaintyOf(run),
});

/** What holds for the joints of every case. */
function jointsInWords(run: Run): string[] {
  const [first, ...others] = jointsAsEntered(run).map((lines) =>
    lines.map(({ name, value }) => withoutSubscripts(`${name.en}: ${value.en}`)),
  );
  const shared = first.filter((line) => others.every((lines) => lines.includes(line)));
  return shared.length > 0 ? [printable(`Finger joints. ${shared.join('. ')}.`)] : [];
}

export function runInWords(run: Run): string {
  const rareModes = rareModesOf(run.cases);
  const rows = run.cases.map((each) => [
    each.label,
    String(each.beams),
    fixed(each.q05, 1),
    range(each.q05Interval),
    fixed(each.mean, 1),
    fixed(each.sd, 2),
    fixed(each.meanModulus),
    fixed(each.jointShare === null ? null : 100 * each.jointShare),
    each.strengthClass ?? '-',
    ...rareModes.map((mode) => fixed(100 * (each.modeShares?.[mode] ?? 0))),
  ]);
  const header = [
    'case',
    'beams',
    '5 % quantile',
    '95 % interval',
    'mean',
    'sd',
    'modulus',
    'at joints, %',
    'class',
    ...rareModes.map((mode) => `${mode}, %`),
  ];
  const screening = screeningNote(run.study, run.cases);
  const notes = [
    ...uncertaintyLines(run).map(
      ({ source, range, basis }) => `uncertainty: ${source.en}: ${range.en}. ${basis.en}`,
    ),
    ...runWarnings(run).map(({ kind, place, message }) =>
      [kind === 'stopped' ? kind : 'warning', place, message.en].filter(Boolean).join(': '),
    ),
  ];
  return [
    printable(
      `Run ${run.runId}, ${run.name}: ${run.status}, ${run.beamsDone} beams in ${fixed(run.seconds, 1)} s`,
    ),
    ...run.cases.flatMap(({ label, layout: { mesh, loading }, ...summary }) => {
      const answer = loading.kind === 'member' && memberAnswer(mesh, loading, summary);
      return answer ? printable(`${run.cases.length > 1 ? `${label}: ` : ''}${answer.en}`) : [];
    }),
    table([header, ...rows]),
    'Strengths and moduli in N/mm².',
    ...jointsInWords(run),
    ...(screening ? [screening.en] : []),
    ...memberChecksInWords(run),
    ...classInWords(run),
    ...(run.outdated.length > 0 ? [`"glulab repeat ${run.runId}" runs this input by today’s model.`] : []),
    ...notes.map(printable),
  ].join('\n');
}
