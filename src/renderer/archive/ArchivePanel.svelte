<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Plus from '@lucide/svelte/icons/plus';
  import { t } from '../locales/archive';
  import { navigation } from '../navigation.svelte';
  import { archive } from '../runs/archive.svelte';
  import { chooseFile } from '../runs/commands';
  import { Button, EmptyState, Problems } from '../ui';
  import { oneTabStop, toolbarKeys, treeClick, treeKeys } from './keys';
  import { findable, matches } from './search';
  import StudyItem from './StudyItem.svelte';

  let { hidden }: { hidden: boolean } = $props();
  const pageLength = 100;
  let query = $state('');
  let tag = $state<string>();
  let limit = $state(pageLength);
  let search: HTMLInputElement;
  let tree = $state<HTMLElement>();

  const studies = $derived(archive.studies ?? []);
  const tags = $derived([...new Set(studies.flatMap((study) => study.tags))].sort());
  const filter = $derived(tags.find((each) => each === tag));
  const index = $derived(studies.map((study) => findable(study, archive.digests)));
  const found = $derived(
    studies.filter(
      (study, at) => (!filter || study.tags.includes(filter)) && (!query || matches(index[at], query)),
    ),
  );

  export const focusSearch = () => search.select();

  function toList(event: KeyboardEvent) {
    if (event.key !== 'ArrowDown') return;
    event.preventDefault();
    tree?.querySelector<HTMLElement>('[data-stop]')?.focus();
  }
</script>

<aside class="no-print" aria-label={t('archive')} {hidden}>
  <div class="tools">
    <h2>{t('archive')}</h2>
    <Button variant="ghost" icon={FolderOpen} label={t('open')} onclick={chooseFile} />
    <Button
      variant="ghost"
      icon={Plus}
      label={t('newStudy')}
      onclick={() => navigation.go({ screen: 'setup' })}
    />
  </div>
  <input
    type="search"
    aria-label={t('search')}
    placeholder={t('search')}
    title={t('searchHint')}
    onkeydown={toList}
    bind:this={search}
    bind:value={query}
  />
  {#if tags.length > 0}
    <div
      class="tags"
      role="toolbar"
      tabindex="-1"
      aria-label={t('tags')}
      onkeydown={toolbarKeys}
      {@attach oneTabStop}
    >
      {#each tags as each (each)}
        <button
          data-stop
          class="truncate small"
          aria-pressed={each === filter}
          onclick={() => (tag = each === filter ? undefined : each)}
        >
          {each}
        </button>
      {/each}
    </div>
  {/if}
  <div class="list">
    <Problems problems={archive.problems} />
    {#if found.length > 0}
      <div
        role="treegrid"
        tabindex="-1"
        aria-label={t('studies')}
        onkeydown={treeKeys}
        onauxclick={treeClick}
        bind:this={tree}
        {@attach oneTabStop}
      >
        {#each found.slice(0, limit) as study (study.studyId)}<StudyItem {study} />{/each}
      </div>
      {#if found.length > limit}
        <Button small variant="ghost" onclick={() => (limit += pageLength)}>
          {t('showMore', { count: Math.min(found.length - limit, pageLength) })}
        </Button>
      {/if}
    {:else if studies.length > 0}
      <EmptyState title={t('noMatch')} />
    {:else if archive.studies}
      <EmptyState title={t('empty')} text={t('emptyHint')} />
    {/if}
  </div>
</aside>

<style>
  aside:not([hidden]) {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    width: var(--archive-width);
    border-right: 1px solid var(--border);
    background: var(--surface);
  }
  .tools {
    display: flex;
    align-items: center;
    padding: var(--space-2) var(--space-2) 0 var(--space-4);
  }
  h2 {
    flex: 1;
    font-size: var(--text-body);
  }
  input {
    flex: none;
    margin-inline: var(--space-3);
    border-color: var(--border);
    background: var(--background);
  }
  .tags {
    display: flex;
    overflow: auto;
    flex: none;
    flex-wrap: wrap;
    gap: var(--space-1);
    max-height: 86px;
    padding: 2px var(--space-3);
  }
  .tags button {
    height: 24px;
    padding: 0 9px;
    border: 1px solid var(--border);
    border-radius: 12px;
    color: var(--text-muted);
  }
  .tags button[aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent-soft);
    color: var(--accent);
  }
  .list {
    overflow: auto;
    padding: 3px var(--space-2) var(--space-2);
  }
</style>
