import { words } from '@core/report/words';
import { translator } from './language.svelte';

export const t = translator({
  ...words,
  beamOf: {
    en: 'Beam {number, number} of {beams, number}',
    de: 'Träger {number, number} von {beams, number}',
  },
  beamNumber: { en: 'Beam {number}', de: 'Träger {number}' },
  allBeams: {
    en: 'All beams: 5 % quantile {q05}, mean {mean}',
    de: 'Alle Träger: 5-%-Quantil {q05}, Mittelwert {mean}',
  },
  toResults: { en: 'To the results', de: 'Zu den Ergebnissen' },
  otherBeams: { en: 'Other beams', de: 'Andere Träger' },
  weakest: { en: 'Weakest', de: 'Schwächster' },
  median: { en: 'Median', de: 'Median' },
  previous: { en: 'Previous beam', de: 'Voriger Träger' },
  next: { en: 'Next beam', de: 'Nächster Träger' },
  pin: { en: 'Pin this beam', de: 'Diesen Träger anheften' },
  pinned: { en: 'Pinned beams', de: 'Angeheftete Träger' },
  savePicture: { en: 'Save the view as PNG', de: 'Ansicht als PNG speichern' },
  replaying: { en: 'Testing the beam again …', de: 'Der Träger wird noch einmal geprüft …' },
  cannotShow: { en: 'This beam cannot be shown', de: 'Dieser Träger lässt sich nicht zeigen' },
  why: { en: 'Why it failed', de: 'Versagensursache' },

  colourBy: { en: 'Colour by', de: 'Einfärben nach' },
  knots: { en: 'Knots', de: 'Ästigkeit' },
  density: { en: 'Density', de: 'Rohdichte' },
  stress: { en: 'Stress', de: 'Spannung' },
  utilisation: { en: 'Utilisation', de: 'Ausnutzung' },
  board: { en: 'Board', de: 'Brett' },
  grade: { en: 'Grade', de: 'Sortierklasse' },
  wood: { en: 'Plain wood', de: 'Holzansicht' },
  modulusLegend: {
    en: '{kind, select, member {Modulus in N/mm² (tensile where pulled; a bar marks hogging zones)} tension {Tensile modulus in N/mm²} other {Modulus in N/mm² (tensile below, compressive above)}}',
    de: '{kind, select, member {E-Modul in N/mm² (Zug oder Druck; Strich: Stützbereich)} tension {Zug-E-Modul in N/mm²} other {E-Modul in N/mm² (unten Zug, oben Druck)}}',
  },
  strengthLegend: {
    en: '{kind, select, member {Strength in N/mm² (tensile where pulled; a bar marks hogging zones)} tension {Tensile strength in N/mm²} other {Strength in N/mm² (tensile below, compressive above)}}',
    de: '{kind, select, member {Festigkeit in N/mm² (Zug oder Druck; Strich: Stützbereich)} tension {Zugfestigkeit in N/mm²} other {Festigkeit in N/mm² (unten Zug, oben Druck)}}',
  },
  densityLegend: { en: 'Oven-dry density in kg/m³', de: 'Darrrohdichte in kg/m³' },
  stressLegend: {
    en: 'Stress along the grain in N/mm² (tension positive)',
    de: 'Spannung in Faserrichtung in N/mm² (Zug positiv)',
  },
  utilisationLegend: {
    en: 'Utilisation (a cell yields at −1 and cracks at 1)',
    de: 'Ausnutzung (−1: Zelle plastiziert, 1: Zelle reißt)',
  },
  boardLegend: {
    en: 'One colour a board; the colours repeat',
    de: 'Eine Farbe je Brett; die Farben wiederholen sich',
  },
  gradeLegend: { en: 'Grade of the boards', de: 'Sortierklasse der Bretter' },
  woodLegend: {
    en: 'Knots and joints as simulated; the grain is an illustration',
    de: 'Äste, Keilzinkenverbindungen: simuliert; Maserung: Beispiel',
  },
  joint: { en: 'Finger joint', de: 'Keilzinkenverbindung' },
  otherStrip: { en: 'In another strip', de: 'In anderem Streifen' },

  picture: { en: 'The beam in 3D', de: 'Der Träger in 3D' },
  keys: {
    en: 'Arrow keys: pick a cell{hasStrips, select, true { · Page up, down: strip} other {}} · Enter: go close · Shift + arrows: orbit · + −: zoom · Space: play',
    de: 'Pfeiltasten: Zelle wählen{hasStrips, select, true { · Bild auf, ab: Streifen} other {}} · Eingabe: heranholen · Umschalt + Pfeile: drehen · + −: Zoom · Leertaste: abspielen',
  },
  view: { en: 'View', de: 'Ansicht' },
  failure: { en: 'Failure', de: 'Bruchstelle' },
  whole: { en: 'Whole beam', de: 'Ganzer Träger' },
  side: { en: 'Side view', de: 'Seitenansicht' },
  zoomIn: { en: 'Zoom in', de: 'Vergrößern' },
  zoomOut: { en: 'Zoom out', de: 'Verkleinern' },
  noWebGl: { en: 'The 3D view needs WebGL 2', de: 'Die 3D-Ansicht braucht WebGL 2' },
  noWebGlAdvice: {
    en: 'This computer does not offer it; the cause is often a remote desktop or an old graphics driver. The side view below, the timeline and the cells’ values work without it.',
    de: 'Dieser Computer bietet es nicht an; oft liegt das an einer Remotedesktop-Sitzung oder einem alten Grafiktreiber. Die Seitenansicht unten, der Versuchsablauf und die Zellenwerte funktionieren auch so.',
  },
  contextLost: { en: 'The graphics driver was reset', de: 'Der Grafiktreiber wurde zurückgesetzt' },
  contextLostAdvice: {
    en: 'The 3D view returns as soon as the driver does. If it does not, open the beam again.',
    de: 'Die 3D-Ansicht kehrt zurück, sobald der Treiber bereit ist. Andernfalls öffnen Sie den Träger erneut.',
  },

  pullApart: { en: 'Pull apart', de: 'Auffächern' },
  crossSection: { en: 'Cross section', de: 'Querschnitt' },
  lengthwiseSection: { en: 'Long section', de: 'Längsschnitt' },

  exaggeration: { en: 'Deformation', de: 'Verformung' },
  none: { en: 'off', de: 'aus' },
  overview: { en: 'The whole beam from the side', de: 'Der ganze Träger von der Seite' },
  overviewHint: { en: 'Click or drag to go there', de: 'Klicken oder ziehen, um dorthin zu gehen' },

  play: { en: 'Play the test', de: 'Versuch abspielen' },
  pause: { en: 'Pause', de: 'Anhalten' },
  toStart: { en: 'To the start', de: 'Zum Anfang' },
  previousCrack: { en: 'Previous crack', de: 'Voriger Riss' },
  nextCrack: { en: 'Next crack', de: 'Nächster Riss' },
  timeline: { en: 'Course of the test', de: 'Versuchsablauf' },
  curve: {
    en: 'Load-{isTension, select, true {elongation} other {deflection}} curve',
    de: 'Last-{isTension, select, true {Verlängerungs} other {Durchbiegungs}}-Kurve',
  },
  loadAxis: { en: 'Load F in kN', de: 'Last F in kN' },
  deflectionAxis: { en: 'Midspan deflection w in mm', de: 'Durchbiegung w in Feldmitte in mm' },
  largestDeflectionAxis: { en: 'Largest deflection w in mm', de: 'Größte Durchbiegung w in mm' },
  elongationAxis: { en: 'Elongation Δl in mm', de: 'Verlängerung Δl in mm' },
  firstYield: { en: 'First yielding', de: 'Beginn der Plastizierung' },

  cell: { en: 'Picked cell', de: 'Gewählte Zelle' },
  failedCell: { en: 'Cell that failed', de: 'Bruchzelle' },
  tensionAndBending: {
    en: 'Of the utilisation, {tension} is from tension and {bending} from bending of the cell.',
    de: 'Von der Ausnutzung entfallen {tension} auf Zug und {bending} auf Biegung der Zelle.',
  },
  crushed: { en: 'Crushed', de: 'Druckbruch' },
  crackNumber: { en: 'Crack {number}', de: 'Riss {number}' },
  place: {
    en: 'Lamella {lamella}{hasStrips, select, true {, strip {strip}} other {}}, x = {from} to {to} m',
    de: 'Lamelle {lamella}{hasStrips, select, true {, Streifen {strip}} other {}}, x = {from} bis {to} m',
  },
  boardNumber: { en: 'Board {number}', de: 'Brett {number}' },
  stripPiece: { en: 'Piece {number}', de: 'Abschnitt {number}' },
  largestKnot: { en: 'Largest {ratio}', de: 'Größter {ratio}-Wert' },
  length: { en: 'Length', de: 'Länge' },
});
