import { translator } from './language.svelte';

export const t = translator({
  pages: { en: 'Pages of the manual', de: 'Seiten des Handbuchs' },
  search: { en: 'Search the manual', de: 'Handbuch durchsuchen' },
  nothing: { en: 'No page has these words.', de: 'Keine Seite enthält diese Wörter.' },
  using: { en: 'Working with Glulab', de: 'Arbeiten mit Glulab' },
  method: { en: 'Method', de: 'Methode' },
  technical: { en: 'Technical', de: 'Technik' },
  english: { en: 'This page is in English.', de: 'Diese Seite gibt es nur auf Englisch.' },
});
