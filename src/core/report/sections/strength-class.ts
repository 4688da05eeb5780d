import { classNotes, standardAnswer } from '../../results/class-notes';
import {
  classColumns,
  classHeadline,
  classQuestion,
  classReasons,
  classRows,
  classWords,
} from '../../results/class-words';
import { jointAnswers, jointQuestion } from '../../results/joint-answer';
import { verdictsFor } from '../../results/verdicts';
import type { ReportData } from '../data';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { lowered, note, section, table } from '../parts';

const labelled = (label: string): string => label && `${label}:`;

/** The answers to a target class, or else the verdict of the case that the report shows. */
export function classAnswers({ run, caseIndex }: ReportData, formatter: Formatter): Content {
  const { say } = formatter;
  const { targetClass } = run.study;
  const { shown } = verdictsFor(run, caseIndex);
  if (shown.length === 0) return null;
  const answers = shown.map(
    ({ label, check }) =>
      html`<p>
        ${labelled(say(label))} <strong>${say(classHeadline(check, targetClass))}</strong>
        ${say(classReasons(check))} ${say(standardAnswer(check))}
      </p>`,
  );
  const joints = jointAnswers(run, formatter.language).map((line) => html`<p>${line}</p>`);
  return html`<div class="headline answer">
    ${say(classQuestion(targetClass))}${answers}
    ${targetClass && joints.length > 0 && [say(jointQuestion(targetClass)), joints]}
  </div>`;
}

export function classSection({ run, caseIndex }: ReportData, { say }: Formatter): Content {
  const verdict = verdictsFor(run, caseIndex).detailed;
  if (!verdict) return null;
  const { check, label, depth } = verdict;
  return section(
    [say(classWords.title), say(label)].filter(Boolean).join(' · '),
    table<ReturnType<typeof classRows>[number]>(
      [
        {
          title: check.strengthClass,
          words: true,
          cell: ({ name }) => lowered(say(name)),
        },
        ...classColumns.map((key) => ({
          title: say(classWords[key]),
          cell: (row: ReturnType<typeof classRows>[number]) => say(row[key]),
        })),
      ],
      classRows(check),
    ),
    classNotes(check, depth).map((paragraph) => note(lowered(say(paragraph)))),
  );
}
