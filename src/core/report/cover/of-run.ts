import { text } from '../../base/text';
import { productOf } from '../../products';
import { jointsAsEntered } from '../../results/as-entered';
import { incompleteness, runWarnings } from '../../results/run-warnings';
import { curveLabel } from '../../results/sweep-curves';
import { uncertaintyLines } from '../../results/uncertainty';
import { jointStrengthField } from '../../study/cases';
import { caseLabel } from '../../study/describe';
import type { ReportData } from '../data';
import type { Formatter } from '../formatter';
import { noLetterhead } from '../letterhead';
import type { Cover } from './cover';
import { findingOf } from './finding';

/** Under a target class, the page shows the user's own joints, which are those of no case. */
function labelOf({ run: { study, cases }, caseIndex }: ReportData, { word, say }: Formatter) {
  if (study.targetClass && !study.sweep?.[jointStrengthField])
    return say(curveLabel(cases[caseIndex], jointStrengthField));
  return cases.length > 1 ? `${word('case')} ${caseIndex + 1}: ${say(caseLabel(cases[caseIndex]))}` : '';
}

/** How far the answer can be trusted. The section on the result gives the basis. */
function uncertainty({ run }: ReportData, { say }: Formatter): string[] {
  const ranges = uncertaintyLines(run).map(({ source, range }) => `${say(source)}: ${say(range)}.`);
  const title = text(
    'Uncertainty of the strength (95 % intervals).',
    'Unsicherheit der Festigkeit (95-%-Intervalle).',
  );
  return ranges.length > 0 ? [[say(title), ...ranges].join(' ')] : [];
}

export function coverOfRun(data: ReportData, formatter: Formatter): Cover {
  const { run, caseIndex, letterhead = noLetterhead } = data;
  const { word, say, time } = formatter;
  const { layout } = run.cases[caseIndex];
  const product = productOf(run.study.product);
  const finding = findingOf(run, formatter);
  const count = runWarnings(run).filter(({ kind }) => kind !== 'incomplete').length;
  const warnings =
    count > 0 &&
    text(
      'Read the {count, plural, one {warning} other {# warnings}} in the section “Warnings”.',
      'Bitte {count, plural, one {die Warnung} other {die # Warnungen}} im Abschnitt „Warnungen“ beachten.',
      { count },
    );
  return {
    letterhead,
    title: run.name,
    subject: `${say(product.name)} · Glulab ${run.appVersion} · ${word('run')} ${run.runId} · ${time(run.startedAt)}`,
    ...finding,
    remarks: [...finding.remarks, ...uncertainty(data, formatter)],
    caution: [incompleteness(run), warnings].flatMap((words) => (words ? say(words) : [])).join(' '),
    beam: {
      layout,
      trapezoids: product.trapezoids?.(layout.mesh),
      label: labelOf(data, formatter),
      joints: jointsAsEntered(run)[caseIndex],
    },
  };
}
