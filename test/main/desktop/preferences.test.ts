import { expect, it } from 'vitest';
import { Preferences } from '@main/desktop/preferences';
import { workspace } from '../../support/cli';

it("starts in the system's language and remembers a change", () => {
  const file = workspace().path('profile/glulab.json');
  const preferences = new Preferences(file, 'de');
  expect(preferences.settings).toEqual({ language: 'de', theme: 'system' });
  preferences.change({ theme: 'dark' });
  expect(new Preferences(file, 'en').settings).toEqual({ language: 'de', theme: 'dark' });
});

it.each([
  ['{"language": "de", "the', 'en'],
  ['null', 'en'],
  [{ language: 'de', theme: 'pink', bounds: { width: -5 } }, 'de'],
])('keeps what is sound of %j', (contents, language) => {
  const { path, write } = workspace();
  const { values } = new Preferences(path(write('glulab.json', contents)), 'en');
  expect(values).toEqual({ format: 1, language, theme: 'system', maximized: false });
});
