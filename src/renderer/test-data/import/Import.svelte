<!-- @component The preview of a file, in which the user corrects whatever was detected wrongly. -->
<script lang="ts">
  import { draftDataSet } from '@core/data-sets/import';
  import { importOptionsSchema, type ImportOptions } from '@core/data-sets/options';
  import { parse } from '@core/parse';
  import type { TableFile } from '@core/tables/read';
  import { t } from '../../locales/test-data';
  import { Button, Card, PageHeader, Problems } from '../../ui';
  import { attempt } from '../attempt';
  import Findings from '../Findings.svelte';
  import { library } from '../library.svelte';
  import ValueTable from '../ValueTable.svelte';
  import ColumnMeaning from './ColumnMeaning.svelte';
  import QuestionBox from './QuestionBox.svelte';
  import ReadingOptions from './ReadingOptions.svelte';

  let { file, onclose }: { file: TableFile; onclose: (saved?: string) => void } = $props();
  let options = $state.raw<ImportOptions>({});
  let typedName = $state<string>();
  const {
    value: draft,
    problems,
    question,
  } = $derived(attempt(() => draftDataSet(file, parse(importOptionsSchema, options))));
  const questions = $derived(question ? [question] : (draft?.questions ?? []));
  const name = $derived(typedName ?? library.freeName(draft?.dataSet.name ?? ''));
  const replaces = $derived(library.has(name.trim()));

  function change(changes: ImportOptions) {
    // Another table has other columns.
    const anew = ['sheet', 'delimiter', 'headerLine', 'encoding', 'kind'].some((key) => key in changes);
    options = {
      ...options,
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
    title={t('importOf', { name: file.name })}
    subtitle={draft && t('readAs', { count: draft.dataSet.lines.length })}
  >
    <Button onclick={() => onclose()}>{t('cancel')}</Button>
    <Button variant="primary" disabled={!draft || questions.length > 0 || !name.trim()} onclick={save}>
      {t(replaces ? 'replace' : 'saveDataSet')}
    </Button>
  </PageHeader>
  <div class="layout">
    <Card>
      <ReadingOptions
        {file}
        {draft}
        {options}
        {replaces}
        bind:name={() => name, (typed) => (typedName = typed)}
        onchange={change}
      />
    </Card>
    <div class="stack">
      <Problems
        {problems}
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
</div>

<style>
  .layout {
    display: grid;
    grid-template-columns: 260px minmax(0, 1fr);
    align-items: start;
    gap: var(--space-4);
  }
</style>
