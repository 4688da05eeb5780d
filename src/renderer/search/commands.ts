import { api } from '../api.svelte';
import { t } from '../locales/search';
import { navigation } from '../navigation.svelte';
import { importFile } from '../runs/commands';
import { toasts } from '../ui';

export const runSearch = (name: string): void =>
  void api.searches.run({ name }).catch((error: unknown) => toasts.error(error, name));

export async function openAsStudy(name: string, index: number): Promise<void> {
  navigation.go({ screen: 'setup', draft: await api.searches.study({ name, index }) });
}

/** A new search from these inputs. It takes the user's grades as they are today. */
export async function changeSearch(name: string): Promise<void> {
  const [search, own] = await Promise.all([api.searches.inputs({ name }), api.grades.list()]);
  const held = Object.entries(search.grades).filter(([key]) => !own.some((grade) => grade.name === key));
  navigation.go({ screen: 'search', draft: { ...search, grades: Object.fromEntries(held) } });
}

export async function removeSearch(name: string): Promise<void> {
  const bytes = await api.searches.remove({ name });
  navigation.go({ screen: 'search' });
  navigation.forget(
    (route) =>
      (route.screen === 'search' && route.name === name) ||
      (route.screen === 'report' && route.search === name),
  );
  toasts.show(t('removed', { name }), { undo: () => importFile({ name: `${name}.json`, bytes }) });
}
