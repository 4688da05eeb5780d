import { translator } from './language.svelte';

export const t = translator({
  screens: { en: 'Screens', de: 'Bereiche' },
  start: { en: 'Studies', de: 'Studien' },
  search: { en: 'Optimise', de: 'Optimieren' },
  compare: { en: 'Compare', de: 'Vergleich' },
  grades: { en: 'Grades', de: 'Sortierklassen' },
  'test-data': { en: 'Test data', de: 'Versuchsdaten' },
  calculators: { en: 'Formulas', de: 'Formeln' },
  validation: { en: 'Validation', de: 'Validierung' },
  help: { en: 'Help (F1)', de: 'Hilfe (F1)' },
  about: { en: 'About Glulab', de: 'Über Glulab' },
  back: { en: 'Back', de: 'Zurück' },
  showArchive: { en: 'Show the archive', de: 'Archiv einblenden' },
  hideArchive: { en: 'Hide the archive', de: 'Archiv ausblenden' },
  language: { en: 'Language', de: 'Sprache' },
  failed: { en: 'This screen could not be shown', de: 'Diese Ansicht lässt sich nicht anzeigen' },
  archiveSafe: {
    en: 'Your studies and runs are safe in the archive.',
    de: 'Ihre Studien und Läufe liegen unverändert im Archiv.',
  },
  retry: { en: 'Try again', de: 'Erneut versuchen' },
});
