import type { Language } from '../base/text';
import type { Run } from '../results/run';
import coverStyles from './cover/cover.css?raw';
import { coverPage } from './cover/cover';
import { coverOfRun } from './cover/of-run';
import type { ReportData } from './data';
import { formatterOf } from './formatter';
import { footerOf, type Letterhead } from './letterhead';
import { html, type Markup } from './markup';
import styles from './report.css?raw';
import { distributionSection } from './sections/distribution';
import { memberChartsSection, memberSection } from './sections/member';
import { memberChecksSection } from './sections/member-checks';
import { assumptionsSection, inputsSection, recordSection, warningsSection } from './sections/particulars';
import { reliabilitySection } from './sections/reliability';
import { resultSection } from './sections/result';
import { classSection } from './sections/strength-class';
import { weakestSection } from './sections/weakest';

/** For the foot of each printed page. */
export const reportFooter = (run: Run, letterhead: Letterhead, language: Language): string =>
  footerOf(
    letterhead,
    `Glulab ${run.appVersion} · ${formatterOf(language).word('run')} ${run.runId} · ${run.name}`,
  );

/** One HTML file, with no script and no need of any other file. */
export function documentOf(title: string, body: Markup, language: Language): string {
  const head = html`<meta charset="utf-8" />
    <meta
      http-equiv="Content-Security-Policy"
      content="default-src 'none'; style-src 'unsafe-inline'; img-src data:"
    />
    <meta name="viewport" content="width=device-width" />
    <title>${title}</title>`;
  return `<!doctype html>\n<html lang="${language}"><head>${head}<style>${styles}${coverStyles}</style></head><body>${body}</body></html>\n`;
}

export function reportPage(data: ReportData, language: Language): string {
  const { run } = data;
  const formatter = formatterOf(language);
  const body = html`<main>
    ${coverPage(coverOfRun(data, formatter), formatter)}
    ${[
      memberSection(data, formatter),
      resultSection(data, formatter),
      warningsSection(run, formatter),
      memberChecksSection(data, formatter),
      memberChartsSection(data, formatter),
      classSection(data, formatter),
      distributionSection(data, formatter),
      weakestSection(data, formatter),
      reliabilitySection(data, formatter),
      inputsSection(run, formatter),
      assumptionsSection(run, formatter),
      recordSection(run, formatter),
    ]}
  </main>`;
  return documentOf(run.name, body, language);
}
