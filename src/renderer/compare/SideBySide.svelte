<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { depthOf, widthOf } from '@core/mechanics/grid';
  import { sizeText } from '@core/report/plots/dimension';
  import { caseLabel } from '@core/study/describe';
  import { seriesColour } from '../charts';
  import { t as archiveWords } from '../locales/archive';
  import { t } from '../locales/compare';
  import { locale, say } from '../locales/language.svelte';
  import { formatDifference, formatTime } from '../locales/numbers';
  import { t as words } from '../locales/results';
  import { navigation } from '../navigation.svelte';
  import RunStatus from '../runs/RunStatus.svelte';
  import { figuresOf } from '../runs/summary-figures';
  import { Button, Card, Select } from '../ui';
  import type { Column, Compared } from './column';
  import { differences } from './differences';

  let { compared, onremove }: { compared: Compared[]; onremove: (column: Column) => void } = $props();
  const results = $derived(compared.map(({ run, caseIndex }) => run.cases[caseIndex]));
  const millimetres = (length: number) => sizeText(length, locale.language);
  const differing = $derived([
    ...differences(compared).map(({ name, values }) => ({
      name: say(name),
      values: values.map((value) => (value ? say(value) : '–')),
    })),
    ...(new Set(compared.map(({ run }) => run.modelVersion)).size > 1
      ? [{ name: t('modelVersion'), values: compared.map(({ run }) => String(run.modelVersion)) }]
      : []),
  ]);
</script>

<Card>
  <div class="scroller">
    <table class="table" aria-label={t('sideBySide')} style:min-width="{200 + 170 * compared.length}px">
      <thead>
        <tr>
          <td class="names"></td>
          {#each compared as { run, caseIndex, column, letter }, i (column)}
            <th style:border-top-color={seriesColour(i)}>
              <div class="name">
                <button
                  class="link"
                  onclick={() => navigation.go({ screen: 'results', runId: run.runId, caseIndex })}
                >
                  {letter} · {run.name}
                </button>
                <Button
                  small
                  variant="ghost"
                  icon={X}
                  label={t('remove', { name: letter })}
                  onclick={() => onremove(column)}
                />
              </div>
              <p>
                {archiveWords('runNumber', { runId: run.runId })} · {formatTime(run.startedAt)}
                {#if run.status !== 'done'}<RunStatus status={run.status} />{/if}
              </p>
              {#if run.cases.length > 1}
                <Select
                  hideLabel
                  label={t('caseOf', { name: letter })}
                  options={run.cases.map((each, value) => ({ value, label: say(caseLabel(each)) }))}
                  value={caseIndex}
                  onchange={(index) => column.choose(index)}
                />
              {/if}
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        <tr>
          <th scope="row" class="muted">{t('section')}</th>
          {#each results as { layout: { mesh } }, i (i)}
            <td>{millimetres(widthOf(mesh))} × {millimetres(depthOf(mesh))}</td>
          {/each}
        </tr>
        {#each figuresOf(results) as { key, unit, text } (key)}
          <tr class:headline={key === 'q05'}>
            <th scope="row" class="muted">{words(key)}{unit ? ` in ${unit}` : ''}</th>
            {#each results as result, i (i)}
              <td>
                {text(result)}
                {#if i > 0 && (key === 'q05' || key === 'mean')}
                  <span class="muted small">({formatDifference(result[key], results[0][key], 1)})</span>
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
      {#if compared.length > 1}
        <tbody>
          <tr><th class="heading" scope="rowgroup" colspan={compared.length + 1}>{t('differing')}</th></tr>
          {#each differing as { name, values }, i (i)}
            <tr>
              <th scope="row" class="muted">{name}</th>
              {#each values as value, at (at)}<td>{value}</td>{/each}
            </tr>
          {:else}
            <tr><td class="muted" colspan={compared.length + 1}>{t('same')}</td></tr>
          {/each}
        </tbody>
      {/if}
    </table>
  </div>
</Card>

<style>
  .scroller {
    overflow-x: auto;
  }
  table {
    table-layout: fixed;
    overflow-wrap: anywhere;
  }
  .table tbody :is(th, td) {
    padding-block: var(--space-1);
    vertical-align: top;
  }
  .names {
    width: 240px;
    border-color: var(--border-strong);
  }
  .table thead th {
    position: static;
    border-top: 3px solid;
    border-bottom: 1px solid var(--border-strong);
    box-shadow: none;
    vertical-align: top;
  }
  p {
    margin-bottom: var(--space-1);
    font-weight: 400;
  }
  .name {
    display: flex;
    justify-content: space-between;
    font-size: var(--text-body);
  }
  .headline td,
  .table .heading {
    font-weight: 600;
  }
  .table tbody .heading {
    padding-top: var(--space-4);
  }
</style>
