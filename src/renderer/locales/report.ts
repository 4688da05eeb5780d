import { translator } from './language.svelte';

export const t = translator({
  title: { en: 'Report', de: 'Bericht' },
  language: { en: 'Language of the report', de: 'Sprache des Berichts' },
  case: { en: 'Case shown in detail', de: 'Ausführlich gezeigter Fall' },
  letterhead: { en: 'Letterhead', de: 'Briefkopf' },
  withLetterhead: { en: 'Report: preview and letterhead', de: 'Bericht: Vorschau und Briefkopf' },
  companyHint: { en: 'Name, then the address', de: 'Name, darunter die Anschrift' },
  chooseLogo: { en: 'Choose a logo…', de: 'Logo wählen …' },
  changeLogo: { en: 'Change the logo…', de: 'Logo ändern …' },
  removeLogo: { en: 'Remove the logo', de: 'Logo entfernen' },
  remembered: {
    en: 'PNG or JPEG, up to {megabytes} MB. All but the project holds for later reports too.',
    de: 'PNG oder JPEG, bis {megabytes} MB. Alles außer dem Projekt gilt auch für weitere Berichte.',
  },
  pdf: { en: 'Save as PDF', de: 'Als PDF speichern' },
  html: { en: 'Save as HTML', de: 'Als HTML speichern' },
  print: { en: 'Print', de: 'Drucken' },
  tables: { en: 'Tables', de: 'Tabellen' },
  xlsx: { en: 'Excel workbook (XLSX)', de: 'Excel-Arbeitsmappe (XLSX)' },
  csv: { en: 'All beams (CSV)', de: 'Alle Träger (CSV)' },
  candidates: { en: 'All candidates (CSV)', de: 'Alle Kandidaten (CSV)' },
  saved: { en: 'The file is saved', de: 'Die Datei ist gespeichert' },
  results: { en: 'To the results', de: 'Zu den Ergebnissen' },
  preview: { en: 'Preview of the report', de: 'Vorschau des Berichts' },
  making: { en: 'Making the report…', de: 'Der Bericht wird erstellt …' },
  unavailable: { en: 'This report cannot be made', de: 'Dieser Bericht lässt sich nicht erstellen' },
});
