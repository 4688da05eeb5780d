import { translator } from './language.svelte';

export const t = translator({
  title: { en: 'What would you like to know?', de: 'Was möchten Sie wissen?' },
  subtitle: {
    en: 'Glulab builds thousands of virtual beams from your boards and finger joints, and breaks each in a bending test.',
    de: 'Glulab baut Tausende virtueller Träger aus Ihren Brettern und Keilzinkenverbindungen und bricht jeden im Biegeversuch.',
  },
  strength: {
    en: 'What strength and class does my layup reach?',
    de: 'Welche Festigkeit und Klasse erreicht mein Aufbau?',
  },
  strengthHint: {
    en: 'Start from a layup of EN 14080, and enter your depth, boards and joints.',
    de: 'Beginnen Sie mit einem Aufbau nach EN 14080 und ändern Sie Höhe, Bretter und Keilzinkenfestigkeit.',
  },
  improve: {
    en: 'How good must my joints or boards be for GL30c?',
    de: 'Wie gut müssen Keilzinkenverbindungen oder Bretter für GL30c sein?',
  },
  improveHint: {
    en: 'Finds the joint strength that a class needs, and shows what a change gains.',
    de: 'Findet die nötige Keilzinkenfestigkeit für eine Klasse und zeigt, was eine Änderung bringt.',
  },
  improveName: { en: 'Joints for the target class', de: 'Keilzinkenverbindungen für die Zielklasse' },
  boards: { en: 'Compare boards', de: 'Bretter vergleichen' },
  boardsName: { en: 'Boards of the outer zones', de: 'Bretter der Randzonen' },
  why: { en: 'Why did this beam break where it did?', de: 'Warum ist dieser Träger gerade dort gebrochen?' },
  whyHint: {
    en: 'Shows the weakest beam of “{name}” in 3D, with its knots, joints and cracks.',
    de: 'Zeigt den schwächsten Träger aus „{name}“ in 3D, mit Ästen und Rissen.',
  },
  whyFirst: {
    en: 'Breaks 200 example beams, and shows the weakest in 3D.',
    de: 'Bricht 200 Beispielträger und zeigt den schwächsten in 3D.',
  },
  exampleName: { en: 'Example: T22 on T15', de: 'Beispiel: T22 auf T15' },
  busy: { en: 'One moment…', de: 'Einen Augenblick …' },
  earlier: {
    en: 'What did we compute earlier, and can I print it?',
    de: 'Was haben wir früher gerechnet, und kann ich es drucken?',
  },
  earlierHint: {
    en: 'Search the archive by name, date, grade or class. Every run has its inputs and a report.',
    de: 'Durchsuchen Sie das Archiv nach Name, Datum oder Klasse. Jeder Lauf hat seine Eingaben und einen Bericht.',
  },
  earlierNone: {
    en: 'Nothing yet. The archive on the left keeps every run with its inputs and its report.',
    de: 'Noch nichts. Das Archiv links bewahrt jeden Lauf mit seinen Eingaben und seinem Bericht auf.',
  },
  lastReport: { en: 'Latest report', de: 'Letzter Bericht' },
  own: {
    en: 'What do our own tests give, and how far can I trust that?',
    de: 'Was ergeben unsere eigenen Prüfungen, und wie verlässlich ist das?',
  },
  ownHint: {
    en: 'Read your tested boards and finger joints from Excel, and simulate beams from them.',
    de: 'Lesen Sie geprüfte Bretter und Keilzinkenverbindungen aus Excel ein und simulieren Sie daraus Träger.',
  },
  validation: { en: 'Published tests', de: 'Veröffentlichte Versuche' },
  member: {
    en: 'What does this real member carry, and how safely?',
    de: 'Was trägt dieses Bauteil, und mit welcher Sicherheit?',
  },
  memberHint: {
    en: 'Your supports and loads give the capacity, the checks of Eurocode 5 and the reliability.',
    de: 'Ihre Auflager und Lasten ergeben Traglast, Nachweise nach Eurocode 5 und Zuverlässigkeit.',
  },
  memberName: { en: 'Roof beam', de: 'Dachträger' },
  cheapest: {
    en: 'Which layup reaches the class at the least cost?',
    de: 'Welcher Aufbau erreicht die Klasse am günstigsten?',
  },
  cheapestHint: {
    en: 'Compares all layups that your grades allow, at your prices.',
    de: 'Vergleicht alle Aufbauten aus Ihren Sortierklassen, zu Ihren Preisen.',
  },
  limit: { en: 'Find the grading limit', de: 'Sortiergrenze suchen' },

  unsaved: {
    en: 'The {screen, select, search {search} other {study}} “{name}” has unsaved changes.',
    de: 'Die {screen, select, search {Suche} other {Studie}} „{name}“ hat ungespeicherte Änderungen.',
  },
  unnamed: { en: 'No name', de: 'Ohne Namen' },
  resume: { en: 'Continue', de: 'Weiter bearbeiten' },
  resumeOf: { en: 'Continue: {name}', de: 'Weiter bearbeiten: {name}' },
  discard: { en: 'Discard', de: 'Verwerfen' },
  discardOf: { en: 'Discard: {name}', de: 'Verwerfen: {name}' },
  discarded: { en: 'Discarded the changes to “{name}”', de: 'Die Änderungen an „{name}“ sind verworfen' },
  moreUnsaved: { en: 'And {count} more.', de: 'Und {count} weitere.' },

  open: { en: 'Open a study file or an export…', de: 'Studiendatei oder Export öffnen …' },
  recent: { en: 'Recent runs', de: 'Letzte Läufe' },
  run: { en: 'Run', de: 'Rechnen' },
  runExample: { en: 'Run: {name}', de: 'Rechnen: {name}' },
  adapt: { en: 'Adapt', de: 'Anpassen' },
  adaptExample: { en: 'Adapt: {name}', de: 'Anpassen: {name}' },
  size: {
    en: '{cases, plural, one {} other {# × }}{beams, number} beams',
    de: '{cases, plural, one {} other {# × }}{beams, number} Träger',
  },
  sizeOpen: { en: 'Until precise', de: 'Bis zur Genauigkeit' },
});
