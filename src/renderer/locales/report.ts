import { translator } from './language.svelte';

export const t = translator({
  title: { en: 'Report', de: 'Bericht' },
  language: { en: 'Language of the report', de: 'Sprache des Berichts' },
  case: { en: 'Case shown in detail', de: 'Ausführlich gezeigter Fall' },
  pdf: { en: 'Save as PDF', de: 'Als PDF speichern' },
  html: { en: 'Save as HTML', de: 'Als HTML speichern' },
  print: { en: 'Print', de: 'Drucken' },
  tables: { en: 'Tables', de: 'Tabellen' },
  xlsx: { en: 'Excel workbook (XLSX)', de: 'Excel-Arbeitsmappe (XLSX)' },
  csv: { en: 'All beams (CSV)', de: 'Alle Träger (CSV)' },
  saved: { en: 'The file is saved', de: 'Die Datei ist gespeichert' },
  results: { en: 'To the results', de: 'Zu den Ergebnissen' },
  preview: { en: 'Preview of the report', de: 'Vorschau des Berichts' },
  making: { en: 'Making the report…', de: 'Der Bericht entsteht …' },
  unavailable: { en: 'This report cannot be made', de: 'Dieser Bericht lässt sich nicht erstellen' },
});
