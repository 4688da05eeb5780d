import { translator } from './language.svelte';

export const t = translator({
  close: { en: 'Close', de: 'Schließen' },
  undo: { en: 'Undo', de: 'Rückgängig' },
  notANumber: { en: 'Enter a number', de: 'Bitte eine Zahl eingeben' },
  savePicture: { en: 'Save as PNG: {chart}', de: 'Als PNG speichern: {chart}' },
  messages: { en: 'Messages', de: 'Meldungen' },
});
