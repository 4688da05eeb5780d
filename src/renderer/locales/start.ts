import { translator } from './language.svelte';

export const t = translator({
  title: { en: 'How strong is this beam?', de: 'Wie fest ist dieser Träger?' },
  subtitle: {
    en: 'Glulab builds thousands of virtual beams from your boards and joints, breaks each one, and gives the characteristic strength.',
    de: 'Glulab baut Tausende virtueller Träger aus Ihren Brettern und Keilzinkenverbindungen, bricht jeden einzelnen und liefert die charakteristische Festigkeit.',
  },
  open: { en: 'Open a file…', de: 'Datei öffnen …' },
  search: { en: 'Find the cheapest layup', de: 'Günstigsten Aufbau suchen' },
  recent: { en: 'Recent runs', de: 'Letzte Läufe' },
  run: { en: 'Run', de: 'Rechnen' },
  runExample: { en: 'Run: {name}', de: 'Rechnen: {name}' },
  adapt: { en: 'Adapt', de: 'Anpassen' },
  adaptExample: { en: 'Adapt: {name}', de: 'Anpassen: {name}' },
  size: {
    en: '{cases, plural, one {} other {# × }}{beams, number} beams',
    de: '{cases, plural, one {} other {# × }}{beams, number} Träger',
  },
  sizeOpen: { en: 'Until precise', de: 'Bis zur Genauigkeit' },
});
