<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import FileUp from '@lucide/svelte/icons/file-up';
  import { checkLimit } from '@core/tables/limits';
  import { pastedTable, readTableFile, tableExtensions, type TableFile } from '@core/tables/read';
  import { api } from '../api.svelte';
  import { t } from '../locales/test-data';
  import { navigation, type RouteOf } from '../navigation.svelte';
  import { Button, Dialog, PageHeader, TextField, toasts } from '../ui';
  import DataSetList from './DataSetList.svelte';
  import DataSetView from './DataSetView.svelte';
  import Import from './import/Import.svelte';
  import { follow, library } from './library.svelte';
  import Templates from './Templates.svelte';

  let { name }: RouteOf<'test-data'> = $props();
  let file = $state.raw<TableFile>();
  let pasted = $state<string>();
  const chosen = $derived(name !== undefined && library.has(name) ? name : undefined);
  const shown = follow(() => chosen);
  void library.load();

  function show(name?: string) {
    file = undefined;
    navigation.replace({ screen: 'test-data', name });
  }

  async function open(name: string, read: () => TableFile | Promise<TableFile>) {
    try {
      file = await read();
      pasted = undefined;
    } catch (error) {
      toasts.error(error, t('notRead', { name }));
    }
  }

  async function choose() {
    const picked = await api.app.openFile({ extensions: tableExtensions });
    if (picked) await open(picked.name, () => readTableFile(picked.name, picked.bytes));
  }

  const takeText = (text = '') => open(t('clipboard'), () => pastedTable(t('clipboard'), text));

  function paste(event: ClipboardEvent) {
    const text = event.clipboardData?.getData('text/plain');
    if (text && !(event.target instanceof HTMLInputElement) && pasted === undefined) void takeText(text);
  }

  function drop(event: DragEvent) {
    const [dropped] = event.dataTransfer?.files ?? [];
    if (!dropped || /\.(json|glulab)$/i.test(dropped.name)) return;
    event.preventDefault();
    void open(dropped.name, async () => {
      checkLimit('bytes', dropped.size);
      return readTableFile(dropped.name, new Uint8Array(await dropped.arrayBuffer()));
    });
  }
</script>

<svelte:body onpaste={paste} ondrop={drop} ondragover={(event) => event.preventDefault()} />

{#if file}
  {#key file}<Import {file} onclose={(saved) => show(saved ?? name)} />{/key}
{:else}
  <div class="page layout">
    <aside class="stack no-print" aria-label={t('dataSets')}>
      <Button variant="primary" icon={FileUp} onclick={choose}>{t('importFile')}</Button>
      <Button icon={ClipboardPaste} onclick={() => (pasted = '')}>{t('paste')}</Button>
      <DataSetList {chosen} onchoose={show} />
    </aside>
    <div class="stack">
      {#if shown.dataSet}
        {#key shown.dataSet.name}<DataSetView dataSet={shown.dataSet} onrenamed={show} />{/key}
      {:else if library.entries && chosen === undefined}
        <PageHeader title={t('title')} subtitle={t('about')} />
        <Templates ontry={(template) => (file = template)} />
      {/if}
    </div>
  </div>
{/if}

{#if pasted !== undefined}
  <Dialog
    title={t('paste')}
    width={640}
    onclose={() => (pasted = undefined)}
    onsubmit={() => takeText(pasted)}
  >
    <TextField label={t('pasteHere')} hint={t('pasteHint')} rows={10} bind:value={pasted} />
    {#snippet actions()}
      <Button variant="primary" type="submit" disabled={!pasted?.trim()}>{t('preview')}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .layout {
    display: grid;
    grid-template-columns: 216px minmax(0, 1fr);
    align-items: start;
    gap: var(--space-5);
  }
  aside {
    gap: var(--space-2);
  }
  @media print {
    .layout {
      display: block;
    }
  }
</style>
