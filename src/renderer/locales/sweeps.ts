import { translator } from './language.svelte';

export const t = translator({
  provisional: { en: 'Provisional', de: 'Vorläufig' },
  sweep: { en: 'Sweep', de: 'Parameterreihe' },
  figure: { en: 'Figure shown', de: 'Gezeigter Kennwert' },
  over: { en: 'Plotted over', de: 'Aufgetragen über' },
  pickHint: {
    en: 'A click on a point opens a beam of that case.',
    de: 'Ein Klick auf einen Punkt öffnet einen Träger dieses Falls.',
  },
  chosenOnly: {
    en: 'Only the chosen case’s curve is shown in detail.',
    de: 'Nur die Kurve des gewählten Falls ist im Detail gezeigt.',
  },
  bandNote: { en: 'With 95 % intervals.', de: 'Mit 95-%-Intervallen.' },
  dashedNote: { en: 'Dashed: the published model.', de: 'Gestrichelt: das veröffentlichte Modell.' },
});
