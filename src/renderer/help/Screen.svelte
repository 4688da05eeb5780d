<script lang="ts">
  import { t } from '../locales/help';
  import { locale } from '../locales/language.svelte';
  import { navigation, type RouteOf } from '../navigation.svelte';
  import { TextField } from '../ui';
  import ListAndPage from '../ui/ListAndPage.svelte';
  import Article from './Article.svelte';
  import { groups, hasWords, pagesIn, wordsOf, type Page } from './pages';

  /** A page's name, with `#anchor` where it opens at a heading. */
  let { page: place = '' }: RouteOf<'help'> = $props();
  let query = $state('');

  const [name, anchor] = $derived(place.split('#'));
  const pages = $derived(pagesIn(locale.language));
  const page = $derived(pages.find((each) => each.name === name) ?? pages[0]);
  const words = $derived(wordsOf(query));
  const found = $derived(pages.filter((each) => hasWords(each, words)));
  const entryOf = ({ name, title, language }: Page) => ({
    label: title,
    language,
    current: name === page.name,
    choose: () => navigation.replace({ screen: 'help', page: name }),
  });
  const listed = $derived(
    groups.map((group) => ({
      title: t(group),
      entries: found.filter((each) => each.group === group).map(entryOf),
    })),
  );
</script>

<ListAndPage label={t('pages')} groups={listed} page={page.file}>
  {#snippet above()}
    <div class="stack">
      <TextField label={t('search')} placeholder={t('search')} hideLabel bind:value={query} />
      {#if found.length === 0}<p class="muted">{t('nothing')}</p>{/if}
    </div>
  {/snippet}
  <Article {page} {anchor} {words} />
</ListAndPage>

<style>
  div {
    padding-top: var(--space-4);
  }
</style>
