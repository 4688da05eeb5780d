import { translator } from './language.svelte';

export const t = translator({
  sweeps: { en: 'Sweeps', de: 'Parameterreihen' },
  sweepsHint: {
    en: 'Run the study at several values of an input. Every combination is one case.',
    de: 'Rechnet die Studie mit mehreren Werten einer Eingabe. Jede Kombination ist ein Fall.',
  },
  addSweep: { en: 'Add a sweep', de: 'Parameterreihe hinzufügen' },
  removeSweep: { en: 'Remove the sweep: {name}', de: 'Parameterreihe entfernen: {name}' },
  jointStrength: { en: 'Joint strength', de: 'Keilzinkenfestigkeit' },
  depth: { en: 'Depth', de: 'Höhe' },
  width: { en: 'Width', de: 'Breite' },
  grade: { en: 'Grade', de: 'Sortierklasse' },
  span: { en: 'Span', de: 'Stützweite' },
  otherField: { en: 'Other …', de: 'Andere …' },
  fieldToVary: { en: 'Input to vary', de: 'Eingabe, die sich ändert' },
  add: { en: 'Add', de: 'Hinzufügen' },
  addAsAbove: { en: 'Add as it is set above', de: 'Wie oben eingestellt hinzufügen' },
  valueToAdd: { en: 'Value to add', de: 'Weiterer Wert' },
  givenAs: { en: 'Values given as', de: 'Werte als' },
  list: { en: 'List', de: 'Liste' },
  range: { en: 'Range', de: 'Bereich' },
  from: { en: 'From', de: 'Von' },
  to: { en: 'To', de: 'Bis' },
  step: { en: 'Step', de: 'Schritt' },
  noRange: {
    en: 'A range needs a start, an end no lower than that, and a step above 0.',
    de: 'Ein Bereich braucht einen Anfang, ein Ende, das nicht darunter liegt, und einen Schritt über 0.',
  },
  valuesLabel: { en: 'Values', de: 'Werte' },
  listHint: { en: 'Values with semicolons between them', de: 'Werte, mit Semikolon getrennt' },
  values: {
    en: '{count, plural, one {# value} other {# values}}: {list} {unit}',
    de: '{count, plural, one {# Wert} other {# Werte}}: {list} {unit}',
  },
  onlyZone: {
    en: 'Only zone {number} grows; the other zones keep their lamellae.',
    de: 'Nur Zone {number} wächst; die übrigen Zonen behalten ihre Lamellen.',
  },
  spanStays: {
    en: 'The span is the same at every depth. Empty it to keep 18 × depth.',
    de: 'Die Stützweite ist bei jeder Höhe gleich. Für 18 × Höhe das Feld leeren.',
  },

  variants: { en: 'Variants', de: 'Varianten' },
  variantsHint: {
    en: 'Named alternatives that may differ in anything. Each runs with all sweeps.',
    de: 'Benannte Alternativen, die sich in allem unterscheiden dürfen. Jede läuft mit allen Parameterreihen.',
  },
  addVariant: { en: 'Add a variant', de: 'Variante hinzufügen' },
  base: { en: 'Base', de: 'Grundfall' },
  variant: { en: 'Variant {number}', de: 'Variante {number}' },
  variantName: { en: 'Name of variant {number}', de: 'Name der Variante {number}' },
  editingVariant: {
    en: 'Changes below hold only for the variant',
    de: 'Änderungen unten gelten nur für die Variante',
  },
  done: { en: 'Done', de: 'Fertig' },
  edit: { en: 'Edit', de: 'Bearbeiten' },
  copyVariant: { en: 'Copy {label}', de: '{label} kopieren' },
  removeVariant: { en: 'Remove {label}', de: '{label} entfernen' },
  noChanges: { en: 'As set above.', de: 'Wie oben eingestellt.' },
});
