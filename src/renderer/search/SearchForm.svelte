<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Play from '@lucide/svelte/icons/play';
  import { untrack } from 'svelte';
  import { maxCandidates } from '@core/search/schema';
  import { api } from '../api.svelte';
  import { provideForm } from '../form/form';
  import Input from '../form/Input.svelte';
  import Inputs from '../form/Inputs.svelte';
  import ProblemList from '../form/ProblemList.svelte';
  import Restored from '../form/Restored.svelte';
  import { t } from '../locales/search';
  import { chooseFile } from '../runs/commands';
  import { Button, Card, PageHeader } from '../ui';
  import BoardsCard from './BoardsCard.svelte';
  import { SearchEditor } from './editor.svelte';
  import SupplyCards from './SupplyCards.svelte';
  import TargetFields from './TargetFields.svelte';

  let { isSplit, draft }: { isSplit: boolean; draft: unknown } = $props();
  const editor = untrack(() => new SearchEditor(isSplit, draft));
  provideForm(editor);
  void api.grades.list().then((grades) => (editor.own = grades));

  let starting = $state(false);
  function start() {
    starting = true;
    void editor.start().finally(() => (starting = false));
  }
</script>

<div class="page">
  <PageHeader title={t(isSplit ? 'limit' : 'cheapest')} subtitle={t(isSplit ? 'limitLead' : 'cheapestLead')}>
    <Button icon={FolderOpen} onclick={chooseFile}>{t('open')}</Button>
  </PageHeader>
  <Restored edited={editor.edited} />
  <div class="grid cards">
    {#if isSplit}<BoardsCard {editor} />{/if}
    <Card title={t('sectionAndTarget')}>
      <Input path="name" />
      <Inputs path="section" />
      <TargetFields {isSplit} />
    </Card>
    {#if !isSplit}<SupplyCards />{/if}
    <Card title={t('options')}>
      <div class="grid" data-place="layups">
        {#if !isSplit}<Input path="layups.maxGrades" />{/if}
        <Input path="layups.minOuterLamellae" />
        <Input path="beams" />
        <Input path="seed" />
      </div>
      <Input path="layups.asymmetric" />
    </Card>
  </div>
  <footer class="stack">
    {#if editor.errors.length > 0}<ProblemList problems={editor.errors} tone="danger" />{/if}
    <div class="row">
      <Button variant="primary" icon={Play} disabled={starting || editor.errors.length > 0} onclick={start}>
        {t('start')}
      </Button>
      {#if editor.size}<span class="muted">{t('size', { size: editor.size, max: maxCandidates })}</span>{/if}
    </div>
  </footer>
</div>

<style>
  .page {
    max-width: 920px;
    padding-bottom: 0;
  }
  .cards {
    --column: 100%;
  }
  .cards :global(.grid) {
    --column: 240px;
  }
  footer {
    position: sticky;
    bottom: 0;
    padding: var(--space-3) 0;
    border-top: 1px solid var(--border);
    background: var(--background);
  }
</style>
