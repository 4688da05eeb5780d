export const asBuilt = {
  knownLamellae: {
    en: '{count, plural, one {# known lamella} other {# known lamellae}}',
    de: '{count, plural, one {# bekannte Lamelle} other {# bekannte Lamellen}}',
  },
  restDrawn: {
    en: 'Whatever is not known is drawn from the grade, anew for each beam. Check the span and the number of lamellae: they are proposed from the table.',
    de: 'Was nicht bekannt ist, wird für jeden Träger zufällig nach der Sortierklasse erzeugt. Bitte Stützweite und Lamellenzahl prüfen: Sie sind aus der Tabelle vorgeschlagen.',
  },
  sideView: { en: 'Side view of the beam', de: 'Seitenansicht des Trägers' },
  sideViewKey: {
    en: 'Depth not to scale. Known lamellae are coloured; dots are knots, zigzags are finger joints.',
    de: 'Höhe nicht maßstäblich. Bekannte Lamellen sind farbig; Punkte sind Äste, Zickzacklinien Keilzinkenverbindungen.',
  },
  failureKey: {
    en: 'Red: the share of beams that crack there.',
    de: 'Rot: Anteil der Träger, die dort reißen.',
  },
  failurePlace: { en: 'Likely place of failure', de: 'Wahrscheinlicher Bruchort' },
  crack: { en: 'Crack', de: 'Riss' },
  last: { en: 'Final crack', de: 'Letzter Riss' },
  first: { en: 'First crack', de: 'Erster Riss' },
  shareOfBeams: { en: 'Share of beams', de: 'Anteil der Träger' },
  lamella: { en: 'Lamella', de: 'Lamelle' },
  position: { en: 'Place in mm', de: 'Ort in mm' },
  cause: { en: 'What is there', de: 'Was dort liegt' },
  atJoint: { en: 'Finger joint', de: 'Keilzinkenverbindung' },
  atKnot: { en: 'Knot, area ratio {ratio}', de: 'Ast, Astflächenanteil {ratio}' },
  inClearWood: { en: 'Clear wood', de: 'Astfreies Holz' },
  inWood: { en: 'Wood', de: 'Holz' },
  changeBeam: { en: 'Change the beam', de: 'Träger ändern' },
  allResults: { en: 'All results', de: 'Alle Ergebnisse' },
};
