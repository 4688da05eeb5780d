import { piecesOf } from '../base/subscripts';
import { html, type Content, type Markup } from './markup';

export type Fact = [name: Content, value: Content];

export const facts = (rows: Fact[]): Markup =>
  html`<table class="facts">
    ${rows.map(
      ([name, value]) =>
        html`<tr>
          <th scope="row">${name}</th>
          <td>${value}</td>
        </tr>`,
    )}
  </table>`;

export interface Column<Row> {
  title: Content;
  unit?: string;
  /** Set for words; figures stand to the right. */
  words?: boolean;
  /** Takes all the room that the others leave. */
  wide?: boolean;
  cell(row: Row, index: number): Content;
}

/** A table of no more rows is never cut by the end of a page. */
const rowsKeptTogether = 14;
/** With more, it is set smaller: a table that is too wide would shrink every printed page. */
const roomyColumns = 9;

/** A narrow column must not break “5-%-Quantil” at its hyphens. */
const unbroken = (title: Content): Content =>
  typeof title === 'string'
    ? title
        .split(/(\S+-\S+)/)
        .map((piece, at) => (at % 2 === 1 ? html`<span class="word">${piece}</span>` : piece))
    : title;

export function table<Row>(columns: Column<Row>[], rows: Row[]): Markup {
  const kind = ({ words, wide }: Column<Row>) => (wide ? 'wide' : words ? 'words' : 'figure');
  const titles = columns.map(
    (column) =>
      html`<th scope="col" class="${kind(column)}">
        ${unbroken(column.title)}<small>${column.unit || '\u00a0'}</small>
      </th>`,
  );
  const cells = (row: Row, index: number) =>
    columns.map((column) => html`<td class="${kind(column)}">${column.cell(row, index)}</td>`);
  const setting = [rows.length <= rowsKeptTogether && 'together ', columns.length > roomyColumns && 'dense'];
  return html`<table class="${setting}">
    <thead>
      <tr>
        ${titles}
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        (row, index) =>
          html`<tr>
            ${cells(row, index)}
          </tr>`,
      )}
    </tbody>
  </table>`;
}

export const figure = (picture: Content, caption: string): Markup =>
  html`<figure>
    ${picture}
    <figcaption>${caption}</figcaption>
  </figure>`;

export const section = (title: string, ...content: Content[]): Markup =>
  html`<section>
    <h2>${title}</h2>
    ${content}
  </section>`;

export const note = (words: Content): Markup => html`<p class="muted">${words}</p>`;

/** Words in which `f_{m,k}` becomes a symbol with its subscript. */
export const lowered = (words: string): Content =>
  piecesOf(words).map(({ text, kind }) =>
    kind === 'symbol' ? html`<i>${text}</i>` : kind === 'subscript' ? html`<sub>${text}</sub>` : text,
  );

/** At most so many letters, the last of them an ellipsis where some are left out. */
export function shortened(words: string, most: number): string {
  const letters = [...words];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : words;
}
