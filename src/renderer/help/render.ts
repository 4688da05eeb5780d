import { Marked } from 'marked';
import { html } from '@core/report/markup';
import { pages } from './pages';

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

const marked = new Marked({
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    // The window holds the manual alone: a link to the source code or to the web is only its words.
    link({ href, tokens }) {
      const words = this.parser.parseInline(tokens);
      const [file, anchor = ''] = href.replace(/^\.\//, '').split('#');
      const page = pages.find(({ name }) => file === `${name}.md`)?.name;
      if (file && !page) return words;
      // prettier-ignore
      return `${html`<a href="#${anchor}" data-page="${page}">`}${words}</a>`;
    },
    image: ({ href, text }) => String(html`<img src="${pictures[`../../../docs/${href}`]}" alt="${text}" />`),
  },
});

/** A page of the project's own docs as HTML. Never pass it a user's text: Markdown may hold markup. */
export const render = (markdown: string): string =>
  marked
    .parse(markdown, { async: false })
    // What scrolls sideways must be within the keyboard's reach.
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">');
