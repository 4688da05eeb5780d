import { failureModeNames } from '../../mechanics/failure-mode';
import { rareModesOf, variationOf } from '../../results/derived';
import { memberWords } from '../../results/member';
import type { CaseResult, Run } from '../../results/run';
import { curveLabel, sweepAxes } from '../../results/sweep-curves';
import { caseLabel, fieldName, fieldUnit } from '../../study/describe';
import { sizeCountedBy } from '../../study/describe/case-label';
import { fieldOf } from '../../study/describe/names';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { lowered, note, table, type Column } from '../parts';

/** The field that a sweep is plotted over gets a column of its own, which keeps the labels short. */
function nameColumns(cases: CaseResult[], { word, say, exact }: Formatter): Column<CaseResult>[] {
  const field = sweepAxes(cases).at(0);
  const label = (result: CaseResult) =>
    say(field === undefined ? caseLabel(result) : curveLabel(result, field));
  const labels = cases.some(label) ? [{ title: word('case'), wide: true, cell: label }] : [];
  if (field === undefined) return labels;
  const size = sizeCountedBy(field);
  const swept: Column<CaseResult> = {
    title: lowered(fieldOf(field)?.symbol ?? say(size?.spec.name ?? fieldName(field))),
    unit: size?.spec.unit ?? fieldUnit(field),
    cell: ({ layout, swept }) => exact(size?.of(layout) ?? Number(swept[field])),
  };
  return [...labels, swept];
}

/** What the table's headings abbreviate. */
export function caseTableKey({ cases }: Run, { word, say }: Formatter): Content {
  const field = sweepAxes(cases).at(0);
  const symbol = field && fieldOf(field)?.symbol;
  return note([
    symbol && lowered(`${symbol}: ${say(fieldName(field))}. `),
    `${word('cov')}: ${word('covInFull')}.`,
  ]);
}

export function caseTable({ cases, study }: Run, formatter: Formatter): Content {
  const { word, number, percent, range } = formatter;
  const unit = 'N/mm²';
  const where = (shown: boolean, column: Column<CaseResult>) => (shown ? [column] : []);
  const hasClasses = cases.some(({ strengthClass }) => strengthClass);
  const countsDiffer = cases.some(({ beams }) => beams !== study.beams);
  return table<CaseResult>(
    [
      { title: word('number'), words: true, cell: (_, index) => index + 1 },
      ...nameColumns(cases, formatter),
      ...where(
        cases.some(({ loadFactor }) => loadFactor),
        {
          title: formatter.say(memberWords.loadFactor),
          cell: ({ loadFactor }) => number(loadFactor?.q05, 2),
        },
      ),
      { title: word('q05'), unit, cell: ({ q05 }) => html`<strong>${number(q05, 1)}</strong>` },
      { title: word('interval'), unit, cell: ({ q05Interval }) => range(q05Interval) },
      ...where(hasClasses, { title: word('class'), cell: ({ strengthClass }) => strengthClass ?? '–' }),
      { title: word('mean'), unit, cell: ({ mean }) => number(mean, 1) },
      { title: word('cov'), cell: (result) => percent(variationOf(result), 1) },
      { title: word('modulus'), unit, cell: ({ meanModulus }) => number(meanModulus) },
      { title: word('jointShare'), cell: ({ jointShare }) => percent(jointShare) },
      ...rareModesOf(cases).map((mode): Column<CaseResult> => ({
        title: formatter.say(failureModeNames[mode]),
        cell: ({ modeShares }) => percent(modeShares?.[mode] ?? 0),
      })),
      ...where(countsDiffer, { title: word('beams'), cell: ({ beams }) => number(beams) }),
    ],
    cases,
  );
}
