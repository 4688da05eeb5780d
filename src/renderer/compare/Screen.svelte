<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import { onDestroy, onMount, untrack } from 'svelte';
  import { t as archiveWords } from '../locales/archive';
  import { t } from '../locales/compare';
  import { formatTime } from '../locales/numbers';
  import { navigation, type RouteOf } from '../navigation.svelte';
  import { archive } from '../runs/archive.svelte';
  import { saveSummaries } from '../runs/summary-figures';
  import { Button, EmptyState, PageHeader, Problems } from '../ui';
  import SaveTable from '../ui/SaveTable.svelte';
  import { Column, maxColumns, remembered } from './column';
  import Overlays from './Overlays.svelte';
  import SideBySide from './SideBySide.svelte';

  const { runIds }: RouteOf<'compare'> = $props();
  const first =
    untrack(() => runIds)?.map((runId) => ({ runId, caseIndex: undefined })) ?? remembered.choices;
  let chosen = $state.raw(
    first.slice(0, maxColumns).map(({ runId, caseIndex }) => new Column(runId, caseIndex)),
  );
  const columns = $derived(chosen.filter(({ runId }) => archive.runs.some((run) => run.runId === runId)));
  const compared = $derived(
    columns
      .flatMap((column) => (column.live.shown ? { ...column.live.shown, column } : []))
      .map((each, i) => ({ ...each, letter: String.fromCharCode(65 + i) })),
  );

  // From here on, the way back leads to the comparison as the user left it.
  onMount(() => navigation.replace({ screen: 'compare' }));
  $effect(() => columns.forEach(({ live }) => live.refresh()));
  onDestroy(() => {
    remembered.choices = chosen.map((column) => column.choice);
    for (const { live } of chosen) live.stop();
  });

  function add(runId: number) {
    const shown = chosen.filter((column) => column.runId === runId).length;
    chosen = [...chosen, new Column(runId, shown || undefined)];
  }

  function remove(column: Column) {
    column.live.stop();
    chosen = chosen.filter((other) => other !== column);
  }

  const summaries = () => compared.map(({ run, caseIndex }) => ({ run, result: run.cases[caseIndex] }));
</script>

<div class="page">
  <PageHeader title={t('title')} subtitle={t('subtitle')}>
    {#if compared.length > 0}<SaveTable
        save={(format) => saveSummaries(t('title'), format, summaries())}
      />{/if}
    <select
      aria-label={t('add')}
      disabled={archive.runs.length === 0 || columns.length >= maxColumns}
      onchange={({ currentTarget }) => {
        add(Number(currentTarget.value));
        currentTarget.value = '';
      }}
    >
      <option value="" hidden>{t('choose')}</option>
      {#each archive.runs as { runId, name, startedAt } (runId)}
        <option value={runId}>
          {name} · {archiveWords('runNumber', { runId })} · {formatTime(startedAt)}
        </option>
      {/each}
    </select>
  </PageHeader>
  <Problems problems={columns.flatMap(({ live }) => live.problems)} />
  {#if compared.length > 0}
    <SideBySide {compared} onremove={remove} />
    <Overlays {compared} />
  {:else if archive.runs.length === 0}
    <EmptyState icon={GitCompareArrows} title={t('noRuns')}>
      <Button onclick={() => navigation.go({ screen: 'start' })}>{t('toExamples')}</Button>
    </EmptyState>
  {:else if columns.length === 0}
    <EmptyState icon={GitCompareArrows} title={t('empty')} text={t('emptyHint')} />
  {/if}
</div>

<style>
  select {
    width: 220px;
  }
</style>
