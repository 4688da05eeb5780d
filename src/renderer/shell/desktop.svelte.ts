import { api, on } from '../api.svelte';
import { openHelp } from '../help-topic.svelte';
import { locale, say } from '../locales/language.svelte';
import { navigation } from '../navigation.svelte';
import { importFile } from '../runs/commands';
import { toasts } from '../ui/toasts.svelte';

/** Ties the window to its menu and settings. Call it once, while the application's component starts. */
export function followDesktop(search: () => void): void {
  on('settings', ({ language }) => (locale.language = language));
  on('navigate', (route) => navigation.go(route));
  on('menu', (command) => ({ back: () => navigation.back(), search, help: openHelp })[command]());
  on('openFile', importFile);
  on('notice', (text) => toasts.show(say(text)));

  $effect(() => {
    document.documentElement.lang = locale.language;
  });
  $effect(() => {
    const { route } = navigation;
    void api.app.showing({
      studyId: 'studyId' in route ? route.studyId : undefined,
      runId: 'runId' in route ? route.runId : undefined,
    });
  });
}
