import { translator } from './language.svelte';

export const t = translator({
  question: {
    en: 'Which joint strength does {name} need?',
    de: 'Welche Keilzinkenfestigkeit braucht {name}?',
  },
  found: {
    en: '{tension} N/mm² in tension (95 % interval: {interval}), or {bending} N/mm² in bending.',
    de: '{tension} N/mm² auf Zug (95-%-Intervall: {interval}), entsprechend {bending} N/mm² auf Biegung.',
  },
  'below-range': {
    en: 'The weakest joints tried, {least} N/mm² in tension, already suffice.',
    de: 'Schon die schwächsten gerechneten Keilzinkungen, {least} N/mm² auf Zug, genügen.',
  },
  'not-reached': {
    en: 'Even joints of {most} N/mm² in tension do not reach {target} N/mm². Better boards are needed.',
    de: 'Auch Keilzinkungen mit {most} N/mm² auf Zug erreichen {target} N/mm² nicht. Es braucht bessere Bretter.',
  },
  provisional: { en: 'Provisional', de: 'Vorläufig' },
  below: { en: 'below {value}', de: 'unter {value}' },
  above: { en: 'above {value}', de: 'über {value}' },
  modulusMissed: {
    en: 'The mean modulus stays below the class’s {modulus, number} N/mm². Joints cannot mend that.',
    de: 'Der mittlere E-Modul bleibt unter den {modulus, number} N/mm² der Klasse. Keilzinkungen ändern daran nichts.',
  },
  sweep: { en: 'Sweep', de: 'Parameterstudie' },
  figure: { en: 'Figure shown', de: 'Gezeigter Kennwert' },
  over: { en: 'Plotted over', de: 'Aufgetragen über' },
  simulated: { en: 'Simulated', de: 'Simuliert' },
  published: { en: 'Published model', de: 'Veröffentlichtes Modell' },
  bandNote: { en: 'With 95 % intervals.', de: 'Mit 95-%-Intervallen.' },
  dashedNote: { en: 'Dashed: the published model.', de: 'Gestrichelt: das veröffentlichte Modell.' },
});
