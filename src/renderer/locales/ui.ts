import { translator } from './language.svelte';

export const t = translator({
  close: { en: 'Close', de: 'Schließen' },
  undo: { en: 'Undo', de: 'Rückgängig' },
  notANumber: {
    en: 'Enter a number{unit, select, none {} other { in {unit}}}',
    de: 'Bitte eine Zahl {unit, select, none {} other {in {unit} }}eingeben',
  },
  savePicture: { en: 'Save as PNG: {chart}', de: 'Als PNG speichern: {chart}' },
  messages: { en: 'Messages', de: 'Meldungen' },
});
