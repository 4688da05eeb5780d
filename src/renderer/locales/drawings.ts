import { translator } from './language.svelte';

export const t = translator({
  test: {
    en: 'Test over {span, number} mm{loads, plural, =0 {} one { with # point load} other { with # point loads}}',
    de: 'Versuch über {span, number} mm{loads, plural, =0 {} one { mit # Einzellast} other { mit # Einzellasten}}',
  },
  moments: { en: 'Moment diagram', de: 'Momentenlinie' },
});
