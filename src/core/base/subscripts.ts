export interface Piece {
  text: string;
  kind: 'plain' | 'symbol' | 'subscript';
}

/** A message with placeholders cannot hold braces, so these stand in it as they read on a terminal. */
const inSentences = /γM|\b(?:kmod|kh|[GQ]k)\b/g;

/** Splits a text such as "Strength f_{m,g,k} in N/mm²" into words, symbols and their subscripts. */
export function piecesOf(text: string): Piece[] {
  const kinds = ['plain', 'symbol', 'subscript'] as const;
  return text
    .replace(inSentences, (symbol) => `${symbol[0]}_{${symbol.slice(1)}}`)
    .split(/(\p{L}?)_\{([^{}]*)\}/u)
    .map((piece, i) => ({ text: piece, kind: kinds[i % 3] }))
    .filter((piece) => piece.text !== '');
}

/** The same text for places that cannot lower letters: tooltips, labels for screen readers, file names. */
export const withoutSubscripts = (text: string): string =>
  piecesOf(text)
    .map((piece) => piece.text)
    .join('');
