<script lang="ts">
  import { tick } from 'svelte';
  import ArchivePanel from '../archive/ArchivePanel.svelte';
  import FileDrop from '../archive/FileDrop.svelte';
  import { t } from '../locales/archive';
  import { navigation, type Route } from '../navigation.svelte';
  import { archive, onSearchArchive, searchArchive } from '../runs/archive.svelte';
  import ToastList from '../ui/ToastList.svelte';
  import CurrentScreen from './CurrentScreen.svelte';
  import { followDesktop } from './desktop.svelte';
  import TopBar from './TopBar.svelte';

  /** Screens that need the width start without the archive. Each remembers the user's choice. */
  const archiveShown = $state<Partial<Record<Route['screen'], boolean>>>({
    start: true,
    results: true,
    compare: true,
  });
  const screen = $derived(navigation.route.screen);
  let panel: ArchivePanel;
  let main = $state<HTMLElement>();

  // Each screen has a new main region, and the keyboard starts there.
  $effect(() => {
    if (!main?.contains(document.activeElement)) main?.focus();
  });

  archive.follow();
  followDesktop(searchArchive);
  onSearchArchive(async () => {
    archiveShown[screen] = true;
    await tick();
    panel.focusSearch();
  });
</script>

<div class="app">
  <button class="skip link no-print" onclick={() => main?.focus()}>{t('skipToMain')}</button>
  <TopBar
    bind:archiveShown={() => archiveShown[screen] ?? false, (shown) => (archiveShown[screen] = shown)}
  />
  <ArchivePanel hidden={!archiveShown[screen]} bind:this={panel} />
  {#key `${screen} ${navigation.visit}`}
    <main tabindex="-1" bind:this={main}><CurrentScreen /></main>
  {/key}
</div>
<ToastList />
<FileDrop />

<style>
  .app {
    --archive-width: 264px;
    display: grid;
    grid-template: auto minmax(0, 1fr) / auto minmax(0, 1fr);
    height: 100vh;
  }
  main {
    position: relative;
    grid-column: 2;
    overflow: auto;
    outline: none;
  }
  .skip {
    position: fixed;
    z-index: 10;
    top: 6px;
    left: var(--space-2);
    padding: 6px var(--space-3);
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }
  .skip:not(:focus) {
    translate: 0 -100px;
  }
  main:has(:global(.page)) {
    scrollbar-gutter: stable;
  }
  @media print {
    .app {
      display: block;
      height: auto;
    }
    main {
      overflow: visible;
    }
  }
</style>
