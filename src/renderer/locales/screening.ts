import { translator } from './language.svelte';

export const t = translator({
  screen: { en: 'Reach it sooner by screening', de: 'Mit Vorauswahl schneller rechnen' },
  hint: {
    en: 'A quick estimate of up to {times} times as many beams tells which need the full test. The 5 % quantile stays unbiased; the mean and the charts rest on fewer beams.',
    de: 'Eine schnelle Schätzung von bis zu {times}-mal so vielen Trägern zeigt, welche vollständig gerechnet werden müssen. Das 5-%-Quantil bleibt unverzerrt; Mittelwert und Diagramme beruhen auf weniger Trägern.',
  },
  noHelp: {
    en: 'Screening does not help for this beam and test, or for so few beams. Each is tested in full.',
    de: 'Bei diesem Träger und Versuch oder bei so wenigen Trägern hilft die Vorauswahl nicht. Jeder wird vollständig gerechnet.',
  },
  screened: { en: '{screened, number} beams screened', de: '{screened, number} Träger geschätzt' },
});
