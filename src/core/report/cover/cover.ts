// The first page of every report: who asks what, the answer, the beam, and a place to sign.
import { noSubstituteForTesting } from '../../base/publications';
import { text } from '../../base/text';
import type { Statement } from '../../products/kit/product';
import type { Formatter } from '../formatter';
import { letterheadWords, type Letterhead } from '../letterhead';
import { html, type Content, type Markup } from '../markup';
import { facts, lowered, shortened, type Fact } from '../parts';
import { fitOf, isLongTitle, mostShown } from './fit';
import { layupBlock, type ShownBeam } from './layup';

export interface Finding {
  question: string;
  answer: string;
  /** What the answer needs beside it. */
  remarks: string[];
}

export interface Cover extends Finding {
  letterhead: Letterhead;
  title: string;
  /** What was computed, and when. */
  subject: string;
  /** What a reader must know before relying on the answer. */
  caution?: string;
  /** A search that has not ended has none. */
  beam?: ShownBeam & { joints: Statement[] };
}

function head({ letterhead, title, subject }: Cover, { word, say, date }: Formatter): Markup {
  const { company, logo, project, author } = letterhead;
  const [name, ...address] = company.split('\n');
  const entry = (label: string, value: string) =>
    value &&
    html`<div>
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`<header>
    ${
      (company || logo) &&
      html`<div class="letterhead">
        <address><strong>${name}</strong>${address.map((line) => html`<div>${line}</div>`)}</address>
        ${logo && html`<img src="${logo}" alt="${word('logo')}" />`}
      </div>`
    }
    <p class="kind">${word('report')} <span class="muted">${subject}</span></p>
    <h1 class="${isLongTitle(title) && 'long'}">${title}</h1>
    <dl>
      ${entry(say(letterheadWords.project), project)}${entry(say(letterheadWords.author), author)}
      ${entry(word('date'), date(new Date().toISOString()))}
    </dl>
  </header>`;
}

function joints(lines: Statement[], { say, word }: Formatter): Content {
  const rows = lines.map(({ name, value }): Fact => [
    lowered(shortened(say(name), 70)),
    lowered(shortened(say(value), 150)),
  ]);
  const shown =
    rows.length > mostShown.jointLines
      ? [...rows.slice(0, mostShown.jointLines - 1), ['…', word('seeInputs')] as Fact]
      : rows;
  return (
    rows.length > 0 &&
    html`<h3>${word('jointsEntered')}</h3>
      <div class="joints">${facts(shown)}</div>`
  );
}

function signatures({ author }: Letterhead, { word, say }: Formatter): Markup {
  const row = (role: string, name: string) =>
    html`<tr>
      <th scope="row">${role}</th>
      <td>${name}</td>
      <td></td>
      <td></td>
    </tr>`;
  return html`<div class="signatures">
    <p class="muted">${say(noSubstituteForTesting)}</p>
    <table>
      <thead>
        <tr>
          <td></td>
          ${[word('name'), word('date'), word('signature')].map((title) => html`<th scope="col">${title}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${row(say(text('Prepared', 'Erstellt')), author)}${row(say(text('Checked', 'Geprüft')), '')}
      </tbody>
    </table>
  </div>`;
}

export function coverPage(cover: Cover, formatter: Formatter): Markup {
  const { word } = formatter;
  const { question, answer, remarks, caution, beam } = cover;
  const { isClose, zoom } = fitOf(cover, formatter.language);
  return html`<div class="cover ${isClose && 'close'}" style="--zoom: ${zoom.toFixed(3)}">
    ${head(cover, formatter)}
    <dl class="finding">
      <dt>${word('question')}</dt>
      <dd>${question}</dd>
      <dt>${word('answer')}</dt>
      <dd><strong>${answer}</strong>${remarks.map((words) => html`<p>${words}</p>`)}</dd>
    </dl>
    ${caution && html`<p class="warning">${caution}</p>`}
    ${beam && [layupBlock(beam, isClose ? 210 : 270, formatter), joints(beam.joints, formatter)]}
    ${signatures(cover.letterhead, formatter)}
  </div>`;
}
