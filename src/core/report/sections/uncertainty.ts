import type { Run } from '../../results/run';
import { uncertaintyLines, uncertaintyTitle } from '../../results/uncertainty';
import type { Formatter } from '../formatter';
import { html, type Content } from '../markup';
import { facts } from '../parts';

export function uncertaintyTable(run: Run, { say, word }: Formatter): Content {
  const rows = uncertaintyLines(run);
  if (rows.length === 0) return null;
  return html`<h3>${say(uncertaintyTitle)} (${word('interval')})</h3>
    ${facts(
      rows.map(({ source, range, basis }) => [
        say(source),
        html`<strong>${say(range)}</strong>
          <div class="muted">${say(basis)}</div>`,
      ]),
    )}`;
}
