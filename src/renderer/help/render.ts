import { Marked } from 'marked';
import { html } from '@core/report/markup';
import { nameOfFile, pagesIn, type Page } from './pages';

const pictures = import.meta.glob<string>('../../../docs/**/*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

/** As GitHub names a heading's anchor, so that one link works in both places. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/<[^>]*>|[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const pageNames = new Set(pagesIn('en').map(({ name }) => name));
const docs = 'file:///docs/';

/** Where a link in a page leads, within docs/. */
const resolved = (href: string, { file }: Page) => new URL(href, docs + file).href.replace(docs, '');

/** A page of the project's own docs as HTML. Never pass it a user's text: Markdown may hold markup. */
export function render(page: Page): string {
  const marked = new Marked({
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      // The window holds the manual alone: a link to the source code or to the web is only its words.
      link({ href, tokens }) {
        const words = this.parser.parseInline(tokens);
        const [file, anchor = ''] = decodeURI(resolved(href, page)).split('#');
        const name = nameOfFile(file);
        if (!pageNames.has(name)) return words;
        // prettier-ignore
        return `${html`<a href="#${anchor}" data-page="${name}">`}${words}</a>`;
      },
      image: ({ href, text }) =>
        String(html`<img src="${pictures[`../../../docs/${resolved(href, page)}`]}" alt="${text}" />`),
    },
  });
  // What scrolls sideways must be within the keyboard's reach.
  return marked.parse(page.markdown, { async: false }).replace(/<(pre|table)>/g, '<$1 tabindex="0">');
}
