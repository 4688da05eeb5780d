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
  packages: { en: '{count, number} packages', de: '{count, number} Pakete' },
  librariesNote: {
    en: 'Those of Chromium and Node.js are in LICENSES.chromium.html, which comes with Electron. SQLite is in the public domain.',
    de: 'Die von Chromium und Node.js stehen in LICENSES.chromium.html, die Electron beiliegt. SQLite ist gemeinfrei.',
  },
  commandLine: { en: 'Command line', de: 'Befehlszeile' },
  commandLineNote: {
    en: 'The command “glulab” works without a window, on the same archive.',
    de: 'Der Befehl „glulab“ arbeitet ohne Fenster mit demselben Archiv.',
  },
  source: {
    en: 'Call it like this in a terminal, in the folder of the source code:',
    de: 'So rufen Sie ihn in einem Terminal im Ordner des Quelltexts auf:',
  },
  package: { en: 'Call it like this in a terminal:', de: 'So rufen Sie ihn in einem Terminal auf:' },
  appImage: {
    en: 'It cannot be called from the AppImage. Unpack Glulab’s tar.gz package, which has it as resources/bin/glulab.',
    de: 'Aus dem AppImage lässt er sich nicht aufrufen. Entpacken Sie das tar.gz-Paket von Glulab; es enthält ihn als resources/bin/glulab.',
  },
  onPath: {
    en: 'If you add this folder to the environment variable PATH, “glulab” alone is enough:',
    de: 'Wenn Sie diesen Ordner in die Umgebungsvariable PATH aufnehmen, genügt „glulab“ allein:',
  },
  copy: { en: 'Copy', de: 'Kopieren' },
  copied: { en: 'Copied', de: 'Kopiert' },
});
