<!-- @component The preview of a file, in which the user corrects whatever was detected wrongly. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { ImportOptions } from '@core/data-sets/options';
  import { library } from '../../data-sets/library.svelte';
  import { t } from '../../locales/test-data';
  import { Button, Card, EmptyState, PageHeader, Problems, toasts } from '../../ui';
  import Findings from '../Findings.svelte';
  import ValueTable from '../ValueTable.svelte';
  import ColumnMeaning from './ColumnMeaning.svelte';
  import QuestionBox from './QuestionBox.svelte';
  import { Reading } from './reading.svelte';
  import type { Source } from './reading.worker';
  import ReadingOptions from './ReadingOptions.svelte';
  import StatisticRows from './StatisticRows.svelte';

  let { source, onclose }: { source: Source; onclose: (saved?: string) => void } = $props();
  const reading = new Reading(
    untrack(() => source),
    (error) => {
      toasts.error(error, t('notRead', { name: source.name }));
      onclose();
    },
  );
  const { options, answer, current } = $derived(reading);
  const draft = $derived(answer?.value);
  const question = $derived(answer?.question);
  let typedName = $state<string>();
  const questions = $derived(question ? [question] : (draft?.questions ?? []));
  const name = $derived(typedName ?? library.freeName(draft?.dataSet.name ?? ''));
  const replaces = $derived(library.has(name.trim()));

  function change(changes: ImportOptions) {
    // Another table has other columns.
    const anew = ['sheet', 'delimiter', 'headerLine', 'encoding', 'kind'].some((key) => key in changes);
    const otherLines = ['sheet', 'delimiter', 'headerLine'].some((key) => key in changes);
    reading.options = {
      ...options,
      ...(otherLines && { keepLines: undefined, omitLines: undefined }),
      ...(anew && { map: undefined, units: undefined, mergeRows: undefined, censoredValues: undefined }),
      ...changes,
    };
  }

  async function save() {
    if (!draft) return;
    const dataSet = { ...draft.dataSet, name: name.trim() };
    await library.save(dataSet, replaces);
    onclose(dataSet.name);
  }
</script>

<div class="page">
  <PageHeader
    title={t('importOf', { name: source.name })}
    subtitle={answer && !current ? t('reading') : draft && t('readAs', { count: draft.dataSet.lines.length })}
  >
    <Button onclick={() => onclose()}>{t('cancel')}</Button>
    <Button
      variant="primary"
      disabled={!draft || !current || questions.length > 0 || !name.trim()}
      onclick={save}
    >
      {t(replaces ? 'replace' : 'saveDataSet')}
    </Button>
  </PageHeader>
  {#if !answer}
    <div role="status"><EmptyState title={t('reading')} /></div>
  {:else}
    <div class="with-side" style:--side="260px" aria-busy={!current}>
      <Card>
        <ReadingOptions
          file={answer.file}
          {draft}
          {options}
          {replaces}
          bind:name={() => name, (typed) => (typedName = typed)}
          onchange={change}
        />
      </Card>
      <div class="stack">
        <Problems
          problems={answer.problems}
          nameOf={(place) => (place === 'moisture' || place === 'headerLine' ? t(place) : place)}
        />
        {#each questions.slice(0, 1) as open (open.message.en)}<QuestionBox
            question={open}
            {options}
            onanswer={change}
          />{/each}
        {#if draft}
          {@const { dataSet } = draft}
          <Findings {dataSet} />
          <StatisticRows rows={draft.table.statistics} {options} onchange={change} />
          <Card>
            <ValueTable {dataSet}>
              {#snippet heading(column)}<ColumnMeaning
                  {column}
                  {dataSet}
                  {options}
                  onchange={change}
                />{/snippet}
            </ValueTable>
          </Card>
        {/if}
      </div>
    </div>
  {/if}
</div>

<style>
  /* A wide table takes all the room there is. */
  .page {
    max-width: none;
  }
</style>
