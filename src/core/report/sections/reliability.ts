import { reliabilityChart } from '../../charts/reliability';
import { defaultRequest } from '../../reliability/request';
import { isInBending } from '../../results/derived';
import { resistancesOf, rowAsked, rowsAssessor, strengthsOf } from '../../results/reliability';
import { reliabilityWording } from '../../results/reliability-words';
import type { ReportData } from '../data';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { figure, lowered, note, section, table } from '../parts';
import { chartLegend, chartSvg } from '../plots/chart';
import { ofCase } from './of-case';

export function reliabilitySection(data: ReportData, formatter: Formatter): Content {
  const { run, caseIndex, beams, reliability: request = defaultRequest } = data;
  const strengths = isInBending(run.cases[caseIndex]) && strengthsOf(beams.strength);
  if (!strengths) return null;
  const { language } = formatter;
  const { product } = run.study;
  const { word, answer, comparison, thinTail, basis, columns, footnote } = reliabilityWording(language);
  const rows = rowsAssessor(product, request)(strengths);
  const asked = rowAsked(rows, request);
  const chart = reliabilityChart(strengths, asked, language);
  const warning = thinTail(asked, strengths);
  return section(
    word('title'),
    ofCase(data, formatter),
    html`<p><strong>${lowered(answer(asked))}</strong> ${lowered(comparison(asked))}</p>`,
    warning && html`<p class="warning">${lowered(warning)}</p>`,
    figure(
      [chartSvg(chart, { label: word('chart'), width: 650, height: 170, language }), chartLegend(chart)],
      `${word('chart')}. ${word('uncertainty')}: ${word(asked.resistance.source)}. ${word('chartNote')}`,
    ),
    table(
      columns.map(({ heading, words, value }) => ({ title: lowered(heading), words, cell: value })),
      rows,
    ),
    note(lowered(`${footnote(rows)} ${basis(asked, strengths, resistancesOf(product))}`)),
  );
}
