import { text } from '../../base/text';
import { productOf } from '../../products';
import { variationOf } from '../../results/derived';
import type { CaseResult, Run } from '../../results/run';
import { screeningNote } from '../../results/screening-words';
import { curveLabel } from '../../results/sweep-curves';
import { jointStrengthField } from '../../study/cases';
import type { ReportData } from '../data';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { note, section } from '../parts';
import { sweepPlots } from '../plots/sweep';
import { caseTable, caseTableKey } from './case-table';
import { strengthName } from './of-case';
import { classAnswers } from './strength-class';
import { uncertaintyTable } from './uncertainty';

function headline(result: CaseResult, formatter: Formatter): Content {
  const { word, stress, range, percent, number } = formatter;
  const stat = (name: string, value: string, remark: string) =>
    html`<div>${name}<strong>${value}</strong><span class="muted">${remark}</span></div>`;
  return html`<div class="headline">
    ${stat(`${strengthName(result, formatter)}, ${word('q05')}`, stress(result.q05), `${word('interval')}: ${range(result.q05Interval)}`)}
    ${stat(word('mean'), stress(result.mean), `${word('covInFull')} ${percent(variationOf(result), 1)}`)}
    ${stat(word('jointShare'), percent(result.jointShare), `${number(result.beams)} ${formatter.say(text('beams', 'Träger'))}`)}
  </div>`;
}

function sizeFactors({ study, cases }: Run, { number, say }: Formatter): Content {
  return productOf(study.product)
    .sizeEffects?.(cases)
    .map(({ dimension, field, label, points, referenceSize, exponent }) => {
      const size = dimension === 'depth' ? 'h' : 'b';
      const curve = label && ` (${say(curveLabel(cases[points[0].caseIndex], field))})`;
      return html`<p>
        ${say(text('Fitted size factor', 'Angepasster Größenfaktor'))}${curve}: <i>k</i><sub>${size}</sub> =
        (${number(referenceSize)} mm / <i>${size}</i>)<sup>${number(exponent, 3)}</sup>
      </p>`;
    });
}

const otherJoints = text(
  'To find the joint strength that the class needs, these cases try other finger joints than those entered. The answer on the first page is for the joints as entered.',
  'Um die nötige Keilzinkenfestigkeit zu finden, rechnen diese Fälle mit anderen Keilzinkenverbindungen als den eingegebenen. Die Antwort auf der ersten Seite gilt für die eingegebenen.',
);

export function resultSection(data: ReportData, formatter: Formatter): Content {
  const { run } = data;
  const { word } = formatter;
  const screening = screeningNote(run.study, run.cases);
  return section(
    word('result'),
    // The first page has the verdict on a single beam.
    run.cases.length > 1 && run.classAnswers.length !== 1 && classAnswers(data, formatter),
    run.study.targetClass && !run.study.sweep?.[jointStrengthField] && note(formatter.say(otherJoints)),
    run.cases.length === 1
      ? headline(run.cases[0], formatter)
      : [sweepPlots(run, formatter), caseTable(run, formatter), caseTableKey(run, formatter)],
    screening ? note(formatter.say(screening)) : null,
    sizeFactors(run, formatter),
    uncertaintyTable(run, formatter),
  );
}
