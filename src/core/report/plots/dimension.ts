import { numberFormats } from '../../base/numbers';
import type { Language } from '../../base/text';
import { html, type Markup } from '../markup';
import { px } from './plot';

export interface DimensionLine {
  from: number;
  to: number;
  /** Its other coordinate. */
  at: number;
  millimetres: number;
  upright?: boolean;
  /** Puts the figure under the line. */
  below?: boolean;
}

export const sizeText = (millimetres: number, language: Language): string =>
  numberFormats(language).exact(Math.round(10 * millimetres) / 10);

/** A dimension line with slashed ends, as on a construction drawing. */
export function dimension(line: DimensionLine, language: Language): Markup {
  const { from, to, at, millimetres, upright, below } = line;
  const [start, end] = upright ? [-to, -from] : [from, to];
  const mark = (x: number) => `M${px(x)} ${px(at - 6)}v12M${px(x - 3)} ${px(at + 3)}l6 -6`;
  const path = `M${px(start - 4)} ${px(at)}H${px(end + 4)}${mark(start)}${mark(end)}`;
  const [x, y] = [px((start + end) / 2), px(at + (below ? 17 : -5))];
  return html`<g transform="rotate(${upright ? -90 : 0})">
    <path d="${path}" fill="none" stroke="var(--text-muted)" stroke-width="0.8" />
    <text x="${x}" y="${y}" fill="var(--text)" text-anchor="middle">${sizeText(millimetres, language)}</text>
  </g>`;
}
