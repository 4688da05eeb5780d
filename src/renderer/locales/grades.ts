import { translator } from './language.svelte';

export const t = translator({
  grades: { en: 'Grades', de: 'Sortierklassen' },
  search: { en: 'Search grades', de: 'Sortierklasse suchen' },
  noMatch: { en: 'No grade matches.', de: 'Keine Sortierklasse passt.' },
  meanSymbol: { en: 'E_{mean}', de: 'E_{mean}' },
  save: { en: 'Save', de: 'Speichern' },
  saved: { en: '“{name}” is saved.', de: '„{name}“ ist gespeichert.' },
  notSaved: { en: 'Not saved', de: 'Nicht gespeichert' },
  copy: { en: 'Copy', de: 'Kopieren' },
  copyAndEdit: { en: 'Copy and edit', de: 'Kopieren und bearbeiten' },
  remove: { en: 'Delete the grade', de: 'Sortierklasse löschen' },
  removed: {
    en: '“{name}” is deleted. Studies keep their copies.',
    de: '„{name}“ ist gelöscht. Studien behalten ihre Kopien.',
  },
  use: { en: 'Use in a new study', de: 'In neuer Studie verwenden' },
  studyOf: { en: 'Beams of {name}', de: 'Träger aus {name}' },

  fromSheet: { en: 'From a data sheet…', de: 'Aus Datenblatt…' },
  sheetTitle: { en: 'A grade from a data sheet', de: 'Sortierklasse aus einem Datenblatt' },
  sheetHint: {
    en: 'The simulated boards will just meet these three values. Knots and scatter are those of the nearest T class.',
    de: 'Die simulierten Bretter erreichen diese drei Werte gerade. Äste und Streuung sind die der nächsten T-Klasse.',
  },
  sheetName: { en: 'Name of the grade', de: 'Name der Sortierklasse' },
  'sheet-strength': {
    en: 'Characteristic tensile strength f_{t,0,l,k}',
    de: 'Charakteristische Zugfestigkeit f_{t,0,l,k}',
  },
  'sheet-modulus': {
    en: 'Mean modulus in tension E_{t,0,l,mean}',
    de: 'Mittlerer Zug-E-Modul E_{t,0,l,mean}',
  },
  'sheet-density': {
    en: 'Characteristic density at 12 % moisture ρ_{l,k}',
    de: 'Charakteristische Rohdichte bei 12 % Holzfeuchte ρ_{l,k}',
  },
  sheetSave: { en: 'Make the grade', de: 'Sortierklasse erstellen' },
  strengthFold: { en: 'Tensile strength', de: 'Zugfestigkeit' },
  notFitted: { en: 'The strength was not fitted', de: 'Die Festigkeit ist nicht angepasst' },
  notFittedHint: {
    en: 'Not fitted to tests: the strength follows from density, knots and modulus.',
    de: 'Nicht an Versuche angepasst: Die Festigkeit folgt aus Rohdichte, Ästen und E-Modul.',
  },
  fittedTo: {
    en: 'Fitted to {basis}. A change of density, knots or stiffness moves the strength away from that.',
    de: 'Angepasst an {basis}. Eine Änderung von Rohdichte, Ästen oder Steifigkeit verschiebt die Festigkeit.',
  },

  tighten: { en: 'Tighten the limits', de: 'Grenzwerte verschärfen' },
  tightenHint: {
    en: 'Boards that miss one are thrown out.',
    de: 'Bretter, die einen Grenzwert verfehlen, werden aussortiert.',
  },
  loosen: { en: 'Reset', de: 'Aufheben' },
  noLimit: { en: 'no limit', de: 'ohne' },
  slider: { en: 'Slider: {name}', de: 'Schieberegler: {name}' },

  origin: { en: 'Where the figures come from', de: 'Herkunft der Werte' },
  derived: { en: 'Derived', de: 'Abgeleitet' },
  derivedText: {
    en: 'Made to match the class’s figures in EN 338, not from measured boards. Real deliveries may be better.',
    de: 'Auf die Kennwerte der Klasse in EN 338 abgestimmt, nicht aus gemessenen Brettern. Echte Lieferungen können besser sein.',
  },
  published: { en: 'Published', de: 'Veröffentlicht' },
  fitted: { en: 'Fitted', de: 'Angepasst' },
  assumed: { en: 'Assumed', de: 'Angenommen' },

  definition: { en: 'Definition', de: 'Definition' },
  description: { en: 'Description', de: 'Beschreibung' },
  drawMeasured: { en: 'Draw from the measured boards', de: 'Zufällig aus den gemessenen Brettern wählen' },
  measuredHint: {
    en: '{count, plural, one {# board} other {# boards}}. The distributions fill in only what was not measured.',
    de: '{count, plural, one {# Brett} other {# Bretter}}. Die Verteilungen ergänzen nur, was nicht gemessen ist.',
  },
  limitsHint: {
    en: 'The distributions describe boards that have passed these. They cost no yield.',
    de: 'Die Verteilungen beschreiben Bretter, die diese schon erfüllen. Sie kosten keine Ausbeute.',
  },
  stiffness: { en: 'Stiffness', de: 'Steifigkeit' },
  asPublished: { en: 'as published', de: 'wie veröffentlicht' },
  otherModels: { en: 'For the other models', de: 'Für die anderen Modelle' },
  forWhorls: { en: 'Read by knots in whorls (1987) only.', de: 'Gilt nur für Äste nach Quirlen (1987).' },
  forFinkKoehler: {
    en: 'Read by the cells of Fink and Köhler only.',
    de: 'Gilt nur für die Zellen nach Fink und Köhler.',
  },
  reference: { en: 'Figures to compare with', de: 'Vergleichswerte' },
  referenceHint: {
    en: 'Shown in lists and used by the closed-form models. The simulation never reads them.',
    de: 'Stehen in Listen und gehen in die veröffentlichten Formeln ein. Die Simulation liest sie nie.',
  },

  yield: { en: 'Yield', de: 'Ausbeute' },
  ofTheGrade: { en: 'of the grade’s boards', de: 'der Bretter der Sortierklasse' },
  ofAllBoards: { en: '{share} of all sawn boards', de: '{share} aller Bretter' },
  tensileStrength: { en: 'Tensile strength f_{t,0,l,k}', de: 'Zugfestigkeit f_{t,0,l,k}' },
  meanModulus: { en: 'Mean static modulus', de: 'Mittlerer stat. E-Modul' },
  before: { en: '{value} before tightening', de: '{value} vor dem Verschärfen' },
  comparedWith: { en: 'reference value {value}', de: 'Vergleichswert {value}' },

  boards: { en: 'Boards', de: 'Bretter' },
  drawing: { en: 'Drawing boards …', de: 'Bretter werden simuliert …' },
  simulated: { en: '{count, number} simulated boards', de: '{count, number} simulierte Bretter' },
  simulatedTightened: {
    en: '{count, number} simulated boards that pass; in grey, the whole grade',
    de: '{count, number} simulierte Bretter, die bestehen; grau die ganze Sortierklasse',
  },
  passing: { en: 'Boards that pass', de: 'Bretter, die bestehen' },
  allBoards: { en: 'The whole grade', de: 'Ganze Sortierklasse' },
  densityAxis: { en: 'Oven-dry density in kg/m³', de: 'Darrrohdichte in kg/m³' },
  knotAxis: { en: 'Largest knot area ratio (KAR)', de: 'Größter Astflächenanteil (KAR)' },
  dynamicAxis: { en: 'Dynamic modulus in N/mm²', de: 'Dyn. E-Modul in N/mm²' },
  staticAxis: { en: 'Static modulus in N/mm²', de: 'Stat. E-Modul in N/mm²' },
  weakestAxis: { en: 'Weakest cell in N/mm²', de: 'Schwächste Zelle in N/mm²' },
  jointAxis: { en: 'Finger joint, f_{t,j} in N/mm²', de: 'Verbindung, f_{t,j} in N/mm²' },

  tradeOff: { en: 'Strength against yield', de: 'Festigkeit über der Ausbeute' },
  tradeOffHint: {
    en: 'Each curve tightens one limit alone. The strength follows from the weakest cell (Blaß et al. 2009, equation 12).',
    de: 'Jede Kurve verschärft einen Grenzwert allein. Die Festigkeit folgt aus der schwächsten Zelle (Blaß et al. 2009, Gleichung 12).',
  },
  strengthAxis: { en: 'f_{t,0,l,k} in N/mm²', de: 'f_{t,0,l,k} in N/mm²' },
  largestKnotRatio: { en: 'Knots', de: 'Äste' },
  density: { en: 'Density', de: 'Rohdichte' },
  dynamicModulus: { en: 'Dynamic modulus', de: 'Dyn. E-Modul' },
  yourLimits: { en: 'Your limits', de: 'Ihre Grenzwerte' },

  sampleBoards: { en: 'Sample boards', de: 'Beispielbretter' },
  sampleBoardsHint: {
    en: 'In cells of 150 mm. A knot is as wide as its knot area ratio (KAR); the weakest cell is framed.',
    de: 'In Zellen von 150 mm. Ein Ast ist so breit wie sein Astflächenanteil (KAR); die schwächste Zelle ist umrahmt.',
  },
  board: { en: 'Board {number}', de: 'Brett {number}' },
  boardFigures: {
    en: '{length} m · {density} kg/m³ · KAR {knotRatio} · dyn. modulus {modulus} · weakest cell {weakest} N/mm²',
    de: '{length} m · {density} kg/m³ · KAR {knotRatio} · dyn. E-Modul {modulus} · schwächste Zelle {weakest} N/mm²',
  },
});
