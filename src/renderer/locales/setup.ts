import { translator } from './language.svelte';

export const t = translator({
  newStudy: { en: 'New study', de: 'Neue Studie' },
  save: { en: 'Save', de: 'Speichern' },
  saveKeys: { en: 'Save (Ctrl+S)', de: 'Speichern (Strg+S)' },
  saveAsNew: { en: 'Save as a new study', de: 'Als neue Studie speichern' },
  saved: { en: 'The study is saved.', de: 'Die Studie ist gespeichert.' },
  savedWithErrors: {
    en: 'The study is saved, but cannot run yet.',
    de: 'Die Studie ist gespeichert, lässt sich aber noch nicht rechnen.',
  },
  run: { en: 'Save and run', de: 'Speichern und rechnen' },
  runKeys: { en: 'Save and run (Ctrl+Enter)', de: 'Speichern und rechnen (Strg+Eingabe)' },
  undo: { en: 'Undo the last change', de: 'Letzte Änderung zurücknehmen' },
  more: { en: 'More', de: 'Mehr' },
  notSaved: { en: 'Not saved', de: 'Nicht gespeichert' },
  otherUnsaved: {
    en: 'Other studies with unsaved changes',
    de: 'Andere Studien mit ungespeicherten Änderungen',
  },
  restored: { en: 'Your unsaved changes are back.', de: 'Ihre ungespeicherten Änderungen sind wieder da.' },
  discard: { en: 'Discard changes', de: 'Änderungen verwerfen' },
  remove: { en: 'Remove {name}', de: '{name} entfernen' },
  earlierRows: { en: 'Earlier rows', de: 'Vorige Zeilen' },
  laterRows: { en: 'Later rows', de: 'Nächste Zeilen' },
  notNumbers: {
    en: 'Type numbers with semicolons or spaces between them',
    de: 'Zahlen mit Semikolon oder Leerzeichen trennen',
  },
  assumedField: { en: '{name} (assumed)', de: '{name} (Annahme)' },
  changed: { en: 'changed', de: 'geändert' },
  swept: { en: 'Set by the sweep', de: 'Gilt laut Reihe' },
  changedHere: { en: 'Changed in this variant', de: 'In dieser Variante geändert' },
  changedInVariants: {
    en: 'Changed in {count, plural, one {# variant} other {# variants}}',
    de: 'In {count, plural, one {# Variante} other {# Varianten}} geändert',
  },

  preview: { en: 'Drawing and summary', de: 'Zeichnung und Übersicht' },
  cases: { en: 'Cases', de: 'Fälle' },
  beamsInAll: { en: 'Beams in all', de: 'Träger insgesamt' },
  beamsAtMost: { en: 'Beams at most', de: 'Träger höchstens' },
  time: { en: 'Time on this computer', de: 'Dauer auf diesem Rechner' },
  timeAtMost: { en: 'Time at most', de: 'Dauer höchstens' },
  caseDrawn: { en: 'Case in the drawing', de: 'Gezeichneter Fall' },
  caseOf: { en: 'Case {number} of {count}: {label}', de: 'Fall {number} von {count}: {label}' },
  snapped: {
    en: 'Dimensions in mm, as tested: on cells of {length} mm.',
    de: 'Maße in mm, wie gerechnet: im Zellenraster von {length} mm.',
  },
  lastGood: {
    en: 'The drawing shows the last input without errors.',
    de: 'Die Zeichnung zeigt die letzte fehlerfreie Eingabe.',
  },

  section: { en: 'Section', de: 'Querschnitt' },
  sectionAndLayup: { en: 'Section and layup', de: 'Querschnitt und Aufbau' },
  layup: { en: 'Layup', de: 'Aufbau' },
  homogeneous: { en: 'Homogeneous', de: 'Homogen' },
  combined: { en: 'Combined', de: 'Kombiniert' },
  asymmetric: { en: 'Asymmetric', de: 'Unsymmetrisch' },
  zone: { en: 'Zone {number}', de: 'Zone {number}' },
  gradeOfZone: {
    en: 'Grade{side, select, all {} tension { of zone {number}, tension face} compression { of zone {number}, compression face} other { of zone {number}}}',
    de: 'Sortierung{side, select, all {} tension { der Zone {number}, Zugrand} compression { der Zone {number}, Druckrand} other { der Zone {number}}}',
  },
  zoneMenu: { en: 'More for zone {number}', de: 'Mehr zu Zone {number}' },
  addAbove: { en: 'Add a zone above', de: 'Zone darüber einfügen' },
  addBelow: { en: 'Add a zone below', de: 'Zone darunter einfügen' },
  moveUp: { en: 'Move up', de: 'Nach oben' },
  moveDown: { en: 'Move down', de: 'Nach unten' },
  addZoneRules: {
    en: 'Set limits and joints for this zone',
    de: 'Grenzwerte und Keilzinkungen der Zone festlegen',
  },
  dropZoneRules: {
    en: 'Drop this zone’s limits and joints',
    de: 'Grenzwerte und Keilzinkungen der Zone aufheben',
  },
  showGrade: { en: 'Show the grade', de: 'Sortierung ansehen' },
  removeZone: { en: 'Remove the zone', de: 'Zone entfernen' },
  otherGrades: { en: 'Others', de: 'Andere' },
  heldGradeDiffers: {
    en: 'This study holds its own copy of “{name}”, which differs from the one under Grades.',
    de: 'Diese Studie enthält eine eigene Fassung von „{name}“, die von der unter Sortierungen abweicht.',
  },
  useCurrentGrade: { en: 'Take the current one', de: 'Aktuelle übernehmen' },
  depthIs: { en: 'Depth {depth, number} mm', de: 'Höhe {depth, number} mm' },
  widthIs: {
    en: 'Width {width, number} mm, {strip, number} mm each',
    de: 'Breite {width, number} mm, je {strip, number} mm',
  },

  production: { en: 'Production', de: 'Herstellung' },
  limitKnots: { en: 'Limit the knots in the outer lamellae', de: 'Äste in den Randlamellen begrenzen' },
  knotYield: {
    en: 'Yield at {width, number} mm: {share} of the trapezoids pass. The outer lamellae take {needed} of the section.',
    de: 'Ausbeute bei {width, number} mm: {share} der Trapeze bestehen. Die Randlamellen machen {needed} des Querschnitts aus.',
  },

  joints: { en: 'Finger joints', de: 'Keilzinkungen' },
  asTheyCome: { en: 'As they come', de: 'Wie sie anfallen' },
  byTarget: { en: 'Given strength', de: 'Vorgegebene Festigkeit' },
  byFactor: { en: 'Factor', de: 'Faktor' },
  asTheyComeHint: {
    en: 'A joint’s strength follows from its two boards, by the regressions.',
    de: 'Die Festigkeit einer Keilzinkung folgt nach den Regressionen aus ihren beiden Brettern.',
  },
  factorHint: {
    en: 'Multiplies the strength that the regressions give.',
    de: 'Vervielfacht die Festigkeit aus den Regressionen.',
  },
  tensileHint: {
    en: 'Characteristic value, the 5 % quantile',
    de: 'Charakteristischer Wert, das 5-%-Quantil',
  },
  jointBending: { en: 'or bending strength f_{m,j,k}', de: 'oder Biegefestigkeit f_{m,j,k}' },
  bendingHint: { en: '{ratio, number} × the tensile strength', de: '{ratio, number} × Zugfestigkeit' },
  jointsSwept: {
    en: 'The joints’ strength is set by the sweep below.',
    de: 'Die Festigkeit der Keilzinkungen gibt die Parameterreihe unten vor.',
  },
  targetClass: {
    en: 'What joint strength do I need for this class?',
    de: 'Welche Keilzinkenfestigkeit brauche ich für diese Klasse?',
  },
  noTargetClass: { en: 'No target class', de: 'Keine Zielklasse' },
  targetClassHint: {
    en: 'Tests the same beams with {count} tensile strengths from {from, number} to {to, number} N/mm² and finds where the class is reached.',
    de: 'Prüft dieselben Träger mit {count} Zugfestigkeiten von {from, number} bis {to, number} N/mm² und findet, ab wo die Klasse erreicht ist.',
  },

  freeLength: { en: 'Free length', de: 'Freie Länge' },
  spanHint: { en: 'Empty: 18 × depth (EN 408)', de: 'Leer: 18 × Höhe (EN 408)' },
  freeLengthHint: { en: 'Empty: 9 × the larger side (EN 408)', de: 'Leer: 9 × größere Seite (EN 408)' },
  spacingHint: { en: 'Empty: at the third points', de: 'Leer: in den Drittelspunkten' },

  beams: { en: 'Number of beams', de: 'Anzahl der Träger' },
  fixedCount: { en: 'Fixed number', de: 'Feste Anzahl' },
  untilPrecise: { en: 'Until precise enough', de: 'Bis zur Zielgenauigkeit' },
  mostBeams: { en: 'Beams per case, at most', de: 'Träger je Fall, höchstens' },
  beamsHint: {
    en: 'Four times as many halve the uncertainty.',
    de: 'Viermal so viele halbieren die Unsicherheit.',
  },
  precisionHint: { en: '95 % interval of the 5 % quantile', de: '95-%-Bereich des 5-%-Quantils' },
  seedHint: { en: 'The same seed gives the same beams.', de: 'Gleicher Startwert, gleiche Träger.' },
});
