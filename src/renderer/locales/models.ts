import { translator } from './language.svelte';

export const t = translator({
  prediction: { en: 'Simulation and published model', de: 'Simulation und veröffentlichtes Modell' },
  noPrediction: {
    en: 'No formula is published for a tension test or a real member.',
    de: 'Für Zugversuche und Bauteile ist keine Formel veröffentlicht.',
  },
  figure: { en: 'Figure', de: 'Kennwert' },
  simulated: { en: 'Simulated', de: 'Simuliert' },
  closedForm: { en: 'Closed form', de: 'Formel' },
  difference: { en: 'Difference', de: 'Differenz' },
  ownFit: { en: 'Your own strength model', de: 'Eigenes Festigkeitsmodell' },
  ownFitNote: {
    en: 'Blaß et al. 2009, equations 13 and 14, fitted to these cases, each referred to a homogeneous beam 600 mm deep',
    de: 'Blaß et al. 2009, Gleichungen 13 und 14, an diese Fälle angepasst, jeweils bezogen auf einen homogenen Träger von 600 mm Höhe',
  },
  noFit: {
    en: 'To fit a strength model of your own, sweep the joints’ strength over at least four values. Equation 14 also needs several grades.',
    de: 'Für ein eigenes Festigkeitsmodell variieren Sie die Keilzinkenfestigkeit über mindestens vier Werte. Gleichung 14 braucht zudem mehrere Sortierklassen.',
  },
  form: { en: 'Form of the model', de: 'Form des Modells' },
  equation: { en: 'Equation {number}', de: 'Gleichung {number}' },
  quality: {
    en: '{points} cases, r² = {rSquared}, residual deviation {deviation} N/mm².',
    de: '{points} Fälle, r² = {rSquared}, Reststreuung {deviation} N/mm².',
  },
  oneBoardStrength: {
    en: 'All cases have the same boards, so the fit holds for those alone.',
    de: 'Alle Fälle haben dieselben Bretter; die Anpassung gilt nur für diese.',
  },
  lines: {
    en: 'Points: simulated. Solid: your fit. Dashed: the published model.',
    de: 'Punkte: simuliert. Durchgezogen: Ihre Anpassung. Gestrichelt: das veröffentlichte Modell.',
  },
  boards: { en: 'Boards of {strength} N/mm²', de: 'Bretter mit {strength} N/mm²' },
  jointAxis: {
    en: 'Tensile strength of the joints f_{t,j,k} in N/mm²',
    de: 'Zugfestigkeit der Keilzinkenverbindungen f_{t,j,k} in N/mm²',
  },
  depth: { en: 'Depth factor k_{h}', de: 'Höhenfaktor k_{h}' },
  width: { en: 'Width factor k_{b}', de: 'Breitenfaktor k_{b}' },
  depthAxis: { en: 'Depth in mm', de: 'Höhe in mm' },
  widthAxis: { en: 'Width in mm', de: 'Breite in mm' },
  fitted: { en: 'Fitted', de: 'Angepasst' },
  windeck: { en: 'Windeck 2021, equation {number}', de: 'Windeck 2021, Gleichung {number}' },
  laminating: { en: 'Laminating effect', de: 'Laminierungseffekt' },
  laminatingNote: {
    en: 'The beam’s bending strength, referred to a depth of 270 mm, over the strength of a single lamella (Windeck 2021)',
    de: 'Biegefestigkeit des Trägers, bezogen auf 270 mm Höhe, im Verhältnis zur Festigkeit der einzelnen Lamelle (Windeck 2021)',
  },
  referred: { en: 'Beam in N/mm²', de: 'Träger in N/mm²' },
  lamella: { en: 'Lamella in tension in N/mm²', de: 'Lamelle auf Zug in N/mm²' },
  publishedLamella: {
    en: 'The lamella’s strengths are the published ones, of three strips without joints.',
    de: 'Die Festigkeiten der Lamelle sind die veröffentlichten, für drei Streifen ohne Keilzinkenverbindung.',
  },
  simulatedLamella: {
    en: 'The lamella’s tensile strength is from this run; its bending strength is the published one.',
    de: 'Die Zugfestigkeit der Lamelle stammt aus diesem Lauf, ihre Biegefestigkeit ist die veröffentlichte.',
  },
  tensionOnly: { en: 'Over tension (2.6)', de: 'Zu Zug (2.6)' },
  combined: { en: 'Over tension and bending (5.3)', de: 'Zu Zug und Biegung (5.3)' },
  knotLimit: { en: 'Limit on knot width', de: 'Grenze der Astbreite' },
  yield: { en: 'Yield', de: 'Ausbeute' },
  needed: { en: 'Needed for the outer lamellae', de: 'Bedarf der Randlamellen' },
  yieldNote: {
    en: 'The yield is the share of trapezoids that meet the limit',
    de: 'Die Ausbeute ist der Anteil der Trapeze, die die Grenze einhalten',
  },
});
