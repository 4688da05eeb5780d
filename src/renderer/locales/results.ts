import { failureModeNames } from '@core/mechanics/failure-mode';
import { memberWords } from '@core/results/member';
import { words } from '@core/report/words';
import { translator } from './language.svelte';

export const t = translator({
  ...words,
  unavailable: { en: 'This run cannot be opened', de: 'Dieser Lauf lässt sich nicht öffnen' },
  subtitle: {
    en: 'Run {runId} · {time} · {beams, plural, one {# beam} other {# beams}} in {duration}',
    de: 'Lauf {runId} · {time} · {beams, number} Träger in {duration}',
  },
  subtitleRunning: { en: 'Run {runId} · {time}', de: 'Lauf {runId} · {time}' },
  ranAs: { en: 'run as “{name}”', de: 'gerechnet als „{name}“' },
  weakestBeam: { en: 'Weakest beam', de: 'Schwächster Träger' },
  report: { en: 'Report', de: 'Bericht' },
  more: { en: 'More actions', de: 'Weitere Aktionen' },
  vary: { en: 'Vary these inputs', de: 'Diese Eingaben abwandeln' },
  progress: { en: 'Progress', de: 'Fortschritt' },
  beamsOf: {
    en: '{done, number} of {planned, number} beams',
    de: '{done, number} von {planned, number} Trägern',
  },
  beamsOfAtMost: {
    en: '{done, number} of at most {planned, number} beams',
    de: '{done, number} von höchstens {planned, number} Trägern',
  },
  referenceBeamsOf: {
    en: 'For the class: {done, number} of {planned, number} reference beams',
    de: 'Für die Klasse: {done, number} von {planned, number} Referenzträgern',
  },
  timeLeft: { en: 'about {time} left', de: 'noch etwa {time}' },
  timeLeftAtMost: { en: 'up to {time} left', de: 'noch bis zu {time}' },
  pause: { en: 'Pause', de: 'Anhalten' },
  cancel: { en: 'Cancel', de: 'Abbrechen' },
  runAgain: { en: 'Repeat it with today’s model', de: 'Mit dem heutigen Modell wiederholen' },
  showThem: { en: 'Show them', de: 'Anzeigen' },
  previousCase: { en: 'Previous case', de: 'Voriger Fall' },
  nextCase: { en: 'Next case', de: 'Nächster Fall' },
  waiting: {
    en: 'No beam of this case has been tested yet',
    de: 'Von diesem Fall ist noch kein Träger gerechnet',
  },

  range: { en: '{low} to {high}', de: '{low} bis {high}' },
  tooFewBeams: { en: 'Too few beams for an interval', de: 'Zu wenige Träger für ein Intervall' },
  fitted: {
    en: 'Fitted: normal {normal}, lognormal {lognormal}',
    de: 'Normalverteilt {normal}, lognormalverteilt {lognormal}',
  },
  precisionReached: {
    en: 'Width {width}: target of {target} reached',
    de: 'Breite {width}: Ziel {target} erreicht',
  },
  precisionOpen: {
    en: 'Width {width}: target of {target} not reached',
    de: 'Breite {width}: Ziel {target} nicht erreicht',
  },
  noClass: { en: 'None', de: 'Keine' },
  classBasis: {
    en: 'At the reference beam of 600 mm',
    de: 'Am Referenzträger von 600 mm',
  },
  classUnsure: {
    en: 'Not sure',
    de: 'Nicht sicher',
  },
  localModulus: { en: 'Local modulus', de: 'Lokaler E-Modul' },
  globalModulus: { en: 'Global modulus', de: 'Globaler E-Modul' },
  globalNote: { en: 'Global modulus {value}', de: 'Globaler E-Modul {value}' },
  jointShare: { en: 'Joint failures', de: 'Keilzinkenbrüche' },
  ofBeams: {
    en: 'of {count, plural, one {# beam} other {# beams}}',
    de: 'von {count, plural, one {# Träger} other {# Trägern}}',
  },

  views: { en: 'Views of the results', de: 'Ansichten der Ergebnisse' },
  cases: { en: 'All cases', de: 'Alle Fälle' },
  member: { en: 'Member', de: 'Bauteil' },
  loadFactor: memberWords.loadFactor,
  distribution: { en: 'Distribution', de: 'Verteilung' },
  failure: { en: 'Failure', de: 'Versagen' },
  models: { en: 'Models', de: 'Modelle' },
  reliability: { en: 'Reliability', de: 'Zuverlässigkeit' },
  tests: { en: 'Real tests', de: 'Versuche' },

  ...failureModeNames,
  all: { en: 'All', de: 'Alle' },
  modulusAxis: { en: 'Local modulus in N/mm²', de: 'Lokaler E-Modul in N/mm²' },
  placeAxis: { en: 'Place of the first crack in m', de: 'Ort des ersten Risses in m' },
  histogramOf: {
    en: 'Histogram of {count, plural, one {# beam} other {# beams}}',
    de: 'Histogramm von {count, plural, one {# Träger} other {# Trägern}}',
  },
  part: { en: 'Part shown', de: 'Ausschnitt' },
  whole: { en: 'Whole', de: 'Ganz' },
  tail: { en: 'Lowest 15 %', de: 'Untere 15 %' },
  byModulus: { en: 'Strength against modulus', de: 'Festigkeit über dem E-Modul' },
  byPlace: {
    en: 'Strength against the place of the first crack',
    de: 'Festigkeit über dem Ort des ersten Risses',
  },
  firstCrack: { en: 'Where and what cracked first', de: 'Ort und Art des ersten Risses' },
  thinned: {
    en: 'Of beams that cover one another, the weakest is drawn.',
    de: 'Von Trägern, die einander verdecken, ist der schwächste gezeichnet.',
  },
  pickHint: { en: 'A click on a point opens that beam.', de: 'Ein Klick auf einen Punkt öffnet den Träger.' },
  load: { en: 'Load', de: 'Last' },
  anyLamella: { en: 'All lamellae', de: 'Alle Lamellen' },
  lamellaNumber: { en: 'Lamella {number}', de: 'Lamelle {number}' },
  byType: { en: 'By failure type', de: 'Nach Versagensart' },
  failureType: { en: 'Failure in', de: 'Versagen in' },
  share: { en: 'Share', de: 'Anteil' },
  weakest: { en: 'Weakest', de: 'Kleinstwert' },
  inStrengthUnits: { en: 'Strengths and moduli in N/mm²', de: 'Festigkeiten und E-Moduln in N/mm²' },

  beamNumber: { en: 'Beam {number, number}', de: 'Träger {number, number}' },
  yielded: { en: 'Yielded cells', de: 'Plastiziert' },
  noBeams: { en: 'No such beams', de: 'Keine solchen Träger' },
  saveTable: { en: 'Save table', de: 'Tabelle speichern' },
  xlsx: { en: 'Excel workbook (XLSX)', de: 'Excel-Arbeitsmappe (XLSX)' },
  csv: { en: 'Text (CSV)', de: 'Text (CSV)' },
  tableSaved: { en: 'The table is saved', de: 'Die Tabelle ist gespeichert' },

  record: { en: 'Record', de: 'Protokoll' },
  versions: { en: 'Glulab {app}, model {model}', de: 'Glulab {app}, Modell {model}' },
  section: { en: 'Section as computed', de: 'Gerechneter Querschnitt' },
  assumed: { en: 'assumed', de: 'angenommen' },
  assumptions: { en: 'Assumed values', de: 'Angenommene Werte' },
  assumptionsNote: { en: 'The publications leave these out', de: 'Sie fehlen in den Veröffentlichungen' },
  saveStudy: { en: 'Save as study file', de: 'Als Studiendatei speichern' },
  pinned: { en: 'Pinned', de: 'Angeheftet' },
});
