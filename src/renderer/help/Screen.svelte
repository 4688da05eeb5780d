<script lang="ts">
  import { t } from '../locales/help';
  import { locale } from '../locales/language.svelte';
  import { navigation, type RouteOf } from '../navigation.svelte';
  import { TextField } from '../ui';
  import Article from './Article.svelte';
  import { firstPage, groups, pages, pagesWith, wordsOf } from './pages';

  /** A page's name, with `#anchor` where it opens at a heading. */
  let { page: place = '' }: RouteOf<'help'> = $props();
  let query = $state('');

  const [name, anchor] = $derived(place.split('#'));
  const page = $derived(pages.find((each) => each.name === name) ?? firstPage(locale.language));
  const words = $derived(wordsOf(query));
  const found = $derived(pagesWith(words));
</script>

<div class="help">
  <nav class="stack no-print" aria-label={t('pages')}>
    <TextField label={t('search')} placeholder={t('search')} hideLabel bind:value={query} />
    {#each groups.filter((group) => found.some((each) => each.group === group)) as group (group)}
      <div>
        <p class="muted small">{t(group)}</p>
        {#each found.filter((each) => each.group === group) as { name, title, language } (name)}
          <button
            type="button"
            lang={language}
            aria-current={name === page.name ? 'page' : undefined}
            onclick={() => navigation.replace({ screen: 'help', page: name })}
          >
            {title}
          </button>
        {/each}
      </div>
    {:else}
      <p class="muted">{t('nothing')}</p>
    {/each}
  </nav>
  {#key page}
    <Article {page} {anchor} {words} />
  {/key}
</div>

<style>
  .help {
    display: grid;
    grid-template-columns: 260px minmax(0, 1fr);
    height: 100%;
  }
  nav {
    overflow-y: auto;
    padding: var(--space-4) var(--space-3);
    border-right: 1px solid var(--border);
  }
  nav p {
    padding: var(--space-1) var(--space-2);
  }
  button {
    display: block;
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
</style>
