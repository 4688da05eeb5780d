import { translator } from './language.svelte';

export const t = translator({
  title: { en: 'Compare', de: 'Vergleich' },
  subtitle: {
    en: 'Runs, or cases of one run, side by side',
    de: 'Läufe oder Fälle eines Laufs nebeneinander',
  },
  add: { en: 'Add a run', de: 'Lauf hinzufügen' },
  choose: { en: 'Add a run…', de: 'Lauf hinzufügen …' },
  remove: { en: 'Take {name} out of the comparison', de: '{name} aus dem Vergleich nehmen' },
  caseOf: { en: 'Case of {name}', de: 'Fall von {name}' },
  empty: { en: 'Choose the runs to compare', de: 'Wählen Sie die Läufe für den Vergleich' },
  emptyHint: {
    en: 'The first is the baseline. Add a run twice to compare two of its cases.',
    de: 'Der erste Lauf dient als Bezug. Fügen Sie einen Lauf zweimal hinzu, um zwei seiner Fälle zu vergleichen.',
  },
  noRuns: { en: 'There are no runs to compare yet', de: 'Noch gibt es keine Läufe zum Vergleichen' },
  toExamples: { en: 'Run an example', de: 'Ein Beispiel rechnen' },
  sideBySide: { en: 'Runs side by side', de: 'Läufe nebeneinander' },
  run: { en: 'Run', de: 'Lauf' },
  results: { en: 'Results', de: 'Ergebnisse' },
  section: { en: 'Section b × h in mm', de: 'Querschnitt b × h in mm' },
  differing: { en: 'Inputs that differ', de: 'Abweichende Eingaben' },
  same: { en: 'The inputs are the same.', de: 'Die Eingaben sind gleich.' },
  modelVersion: { en: 'Model version', de: 'Modellversion' },
  sweeps: { en: 'Sweeps, with 95 % intervals', de: 'Parameterreihen, mit 95-%-Intervallen' },
  strengthAxis: { en: 'Strength in N/mm²', de: 'Festigkeit in N/mm²' },
});
