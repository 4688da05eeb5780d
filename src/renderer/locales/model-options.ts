import { translator } from './language.svelte';

export const t = translator({
  title: { en: 'Model options', de: 'Modelloptionen' },
  blassDefaults: {
    en: 'Left as they are, these give the model of Blaß et al. 2009.',
    de: 'Unverändert ergeben sie das Modell von Blaß et al. 2009.',
  },
  windeckDefaults: {
    en: 'Left as they are, these give the model of Windeck 2021.',
    de: 'Unverändert ergeben sie das Modell von Windeck 2021.',
  },
  pieces: { en: 'Cells, knots and failure rule', de: 'Zellen, Äste und Versagenskriterium' },
  failure: { en: 'Failure rule', de: 'Versagenskriterium' },
  allAs: { en: 'Set all as in {year}', de: 'Alles wie {year} einstellen' },
  boardLengths: { en: 'Board lengths', de: 'Brettlängen' },
  '2009': { en: 'As in 2009', de: 'Wie 2009' },
  '1987-A': { en: '1987, series A', de: '1987, Reihe A' },
  '1987-B': { en: '1987, series B and C', de: '1987, Reihen B und C' },
  placing: { en: 'Placing and adjusting the joints', de: 'Lage und Anpassung der Keilzinkenverbindungen' },
  assumed: { en: 'Assumed values', de: 'Angenommene Werte' },
  assumedHint: {
    en: 'The publications leave these out. The report lists them as assumptions.',
    de: 'Die Veröffentlichungen nennen diese Werte nicht. Der Bericht führt sie als Annahmen auf.',
  },
  regressions: { en: 'Own regressions', de: 'Eigene Regressionen' },
  regressionsHint: {
    en: 'A ticked property follows your regression: ln(property) = constant + the terms + a normal residual. It starts as the published one; Test data fits one to your measurements.',
    de: 'Eine angehakte Eigenschaft folgt Ihrer Regression: ln(Eigenschaft) = Konstante + Terme + normalverteilter Rest. Sie beginnt als die veröffentlichte; unter Versuchsdaten passen Sie eine an Ihre Messwerte an.',
  },

  known: { en: 'Known lamellae (a beam as built)', de: 'Bekannte Lamellen (Träger wie gebaut)' },
  knownHint: {
    en: 'What you give here is the same in every beam; the rest is drawn. Places count from the left support.',
    de: 'Was hier steht, ist in jedem Träger gleich; der Rest wird zufällig erzeugt. Stellen zählen vom linken Auflager.',
  },
  knownSummary: {
    en: 'Lamella {lamella}: {boards, plural, one {# board} other {# boards}}{joints, plural, =-1 {} one {, # joint} other {, # joints}}{knots, plural, =-1 {} one {, # knot} other {, # knots}}',
    de: 'Lamelle {lamella}: {boards, plural, one {# Brett} other {# Bretter}}{joints, plural, =-1 {} one {, # Keilzinkenverbindung} other {, # Keilzinkenverbindungen}}{knots, plural, =-1 {} one {, # Ast} other {, # Äste}}',
  },
  lamellaHint: { en: '1 is the outer tension lamella.', de: '1 ist die äußere Zuglamelle.' },
  addLamella: { en: 'Add a lamella', de: 'Lamelle hinzufügen' },
  removeLamella: { en: 'Remove the lamella', de: 'Lamelle entfernen' },
  importKnown: { en: 'Import from a table …', de: 'Aus einer Tabelle einlesen …' },
  jointsKnown: { en: 'All of its joints are known', de: 'Alle ihre Keilzinkenverbindungen sind bekannt' },
  jointPlaces: { en: 'Places of the joints in mm', de: 'Stellen der Keilzinkenverbindungen in mm' },
  noJoints: { en: 'no joints', de: 'keine Keilzinkenverbindung' },
  addBoard: { en: 'Add a measured board', de: 'Gemessenes Brett hinzufügen' },
  knotsKnown: { en: 'All of its knots are known', de: 'Alle ihre Äste sind bekannt' },
  addKnot: { en: 'Add a knot', de: 'Ast hinzufügen' },
});
