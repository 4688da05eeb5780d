import { translator } from './language.svelte';

export const t = translator({
  pages: { en: 'Pages of the manual', de: 'Seiten des Handbuchs' },
  search: { en: 'Search the manual', de: 'Handbuch durchsuchen' },
  nothing: { en: 'No page has these words.', de: 'Keine Seite enthält diese Wörter.' },
  guide: { en: 'User’s guide', de: 'Anleitung' },
  method: { en: 'Methods in detail', de: 'Methoden im Einzelnen (englisch)' },
  technical: { en: 'Files and command line', de: 'Dateien und Befehlszeile (englisch)' },
  english: { en: 'This page is in English.', de: 'Diese Seite gibt es nur auf Englisch.' },
});
