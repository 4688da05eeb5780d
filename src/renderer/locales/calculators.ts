import { translator } from './language.svelte';

export const t = translator({
  calculators: { en: 'Formulas', de: 'Formeln' },
  inputs: { en: 'Inputs', de: 'Eingaben' },
  answers: { en: 'Answers', de: 'Ergebnisse' },
  working: { en: 'Calculation', de: 'Rechengang' },
  print: { en: 'Print', de: 'Drucken' },
  savePdf: { en: 'Save as PDF', de: 'Als PDF speichern' },
  reset: { en: 'Reset the inputs', de: 'Eingaben zurücksetzen' },
  valid: { en: 'Valid: {range}', de: 'Gültig: {range}' },
  equation: { en: 'Eq. {number}', de: 'Gl. {number}' },
  noAnswer: {
    en: 'Mend the marked input to see the answer.',
    de: 'Das Ergebnis erscheint, sobald die markierte Eingabe stimmt.',
  },
  plot: { en: '{y} against {x}', de: '{y} über {x}' },
  shaded: {
    en: 'Shaded: outside the range of validity.',
    de: 'Schattiert: außerhalb des Gültigkeitsbereichs.',
  },
  withUnit: { en: '{name} in {unit}', de: '{name} in {unit}' },
  onTables: { en: 'On a table of data', de: 'Mit einer Datentabelle' },
  sampleValues: { en: 'EN 14358 from single values', de: 'EN 14358 aus Einzelwerten' },
  regression: {
    en: 'Censored regression, collinearity, White’s test',
    de: 'Zensierte Regression, Kollinearität, White-Test',
  },
  bendingFree: { en: 'Tensile strength freed of bending', de: 'Zugfestigkeit ohne Biegeanteil' },
  opensTestData: { en: 'Opens Test data', de: 'Öffnet die Versuchsdaten' },
  support: {
    en: 'Side view of the support, with the length that carries the load',
    de: 'Seitenansicht des Auflagers mit der mitwirkenden Länge',
  },
  supportCaption: {
    en: 'Lengths in mm. Shaded: the length that carries the load. Depth and indentation are not to scale.',
    de: 'Maße in mm. Schattiert: die mitwirkende Länge. Höhe und Eindrückung ohne Maßstab.',
  },
  printedWith: {
    en: 'Calculated with Glulab {version} on {date}',
    de: 'Berechnet mit Glulab {version} am {date}',
  },
});
