/** Marks the words wherever they stand in an element, and scrolls to the first. Returns how to unmark them. */
export function highlight(element: HTMLElement, words: string[]): () => void {
  const ranges: Range[] = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    const text = node.textContent?.toLowerCase() ?? '';
    for (const word of words)
      for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
        const range = new Range();
        range.setStart(node, at);
        range.setEnd(node, at + word.length);
        ranges.push(range);
      }
  }
  CSS.highlights.set('found', new Highlight(...ranges));
  ranges.at(0)?.startContainer.parentElement?.scrollIntoView({ block: 'center' });
  return () => CSS.highlights.delete('found');
}
