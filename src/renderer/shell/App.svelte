<script lang="ts">
  import { tick } from 'svelte';
  import ArchivePanel from '../archive/ArchivePanel.svelte';
  import FileDrop from '../archive/FileDrop.svelte';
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

  archive.follow();
  followDesktop(searchArchive);
  onSearchArchive(async () => {
    archiveShown[screen] = true;
    await tick();
    panel.focusSearch();
  });
</script>

<div class="app">
  <TopBar
    bind:archiveShown={() => archiveShown[screen] ?? false, (shown) => (archiveShown[screen] = shown)}
  />
  <ArchivePanel hidden={!archiveShown[screen]} bind:this={panel} />
  {#key `${screen} ${navigation.visit}`}
    <main><CurrentScreen /></main>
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
