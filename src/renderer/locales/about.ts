import { translator } from './language.svelte';

export const t = translator({
  purpose: {
    en: 'The strength of glued timber beams, from simulated bending tests.',
    de: 'Die Festigkeit geklebter Holzträger aus simulierten Biegeversuchen.',
  },
  offline: {
    en: 'Glulab works offline and sends no data anywhere.',
    de: 'Glulab arbeitet offline und sendet keine Daten.',
  },
  version: { en: 'Version', de: 'Version' },
  archive: { en: 'Archive', de: 'Archiv' },
  licence: { en: 'Licence', de: 'Lizenz' },
  sources: { en: 'Sources', de: 'Quellen' },
  sourcesNote: {
    en: 'Glulab implements these publications. Their authors have no part in it.',
    de: 'Glulab setzt diese Veröffentlichungen um. Ihre Verfasser sind an Glulab nicht beteiligt.',
  },
  libraries: { en: 'Third-party licences', de: 'Lizenzen Dritter' },
  librariesNote: {
    en: 'Those of Chromium and Node.js are in LICENSES.chromium.html, which comes with Electron. SQLite is in the public domain.',
    de: 'Die von Chromium und Node.js stehen in LICENSES.chromium.html, die Electron beiliegt. SQLite ist gemeinfrei.',
  },
  noText: {
    en: 'The package names its licence without a text.',
    de: 'Das Paket nennt seine Lizenz ohne Text.',
  },
});
