import { text } from '../../base/text';
import { cumulativeChart, histogramChart, samplesByMode, strengthTitle } from '../../charts/distribution';
import { withBeams } from '../../results/case-beams';
import { predict } from '../../results/prediction';
import { screeningWords } from '../../results/screening-words';
import { planStudy } from '../../study/study';
import type { ReportData } from '../data';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { facts, figure, lowered, note, section, type Fact } from '../parts';
import { chartLegend, chartSvg } from '../plots/chart';
import { ofCase } from './of-case';

function closedForm({ run, caseIndex }: ReportData, { say, stress }: Formatter): Content {
  const prediction = predict(run.study.product, planStudy(run.study).cases[caseIndex]);
  if (!prediction) return null;
  const [source, q05] = [say(prediction.source), stress(prediction.q05)];
  const comparison = say(
    text(
      `For comparison, the published closed-form model gives a 5 % quantile of ${q05} (${source}).`,
      `Zum Vergleich: Das veröffentlichte Festigkeitsmodell ergibt ein 5-%-Quantil von ${q05} (${source}).`,
    ),
  );
  return note(lowered([comparison, ...prediction.warnings.map(say)].join(' ')));
}

function charts(data: ReportData, { word, language }: Formatter): Content {
  const [result, beams] = [data.run.cases[data.caseIndex], withBeams(undefined, data.beams)];
  const cumulative = cumulativeChart(
    samplesByMode(beams, language),
    strengthTitle(result, language),
    language,
  );
  const frame = { width: 316, height: 205, language };
  const pair = [
    chartSvg(histogramChart(result, beams, language), { ...frame, label: word('histogram') }),
    chartSvg(cumulative, { ...frame, label: word('cumulative') }),
  ];
  return [html`<div class="pair">${pair}</div>`, chartLegend(cumulative)];
}

export function distributionSection(data: ReportData, formatter: Formatter): Content {
  const { word, stress, say, number } = formatter;
  const result = data.run.cases[data.caseIndex];
  const solved = result.beams - result.unsolved;
  if (solved === 0) return null;
  const figures: Fact[] = [
    [word('mean'), stress(result.mean)],
    [word('sd'), stress(result.sd, 2)],
    [word('localModulus'), stress(result.meanModulus, 0)],
    [word('globalModulus'), stress(result.meanGlobalModulus, 0)],
  ];
  const strengths: Fact[] = [
    [
      result.screening ? say(screeningWords.q05) : word('q05Empirical'),
      html`<strong>${stress(result.q05)}</strong>`,
    ],
    [word('q05Normal'), stress(result.q05Normal)],
    [word('q05Lognormal'), stress(result.q05Lognormal)],
  ];
  return section(
    word('distribution'),
    ofCase(data, formatter),
    figure(
      charts(data, formatter),
      say(
        text(
          `Histogram and cumulative curves by failure type; n = ${number(solved)}.`,
          `Histogramm und Summenlinien nach Versagensursache; n = ${number(solved)}.`,
        ),
      ),
    ),
    html`<div class="pair together">${facts(strengths)}${facts(figures)}</div>`,
    closedForm(data, formatter),
  );
}
