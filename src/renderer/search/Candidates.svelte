<script lang="ts">
  import ArrowUpRight from '@lucide/svelte/icons/arrow-up-right';
  import { searchChart } from '@core/charts/search';
  import { entryColumns, listed } from '@core/search/columns';
  import type { Entry, SearchResult } from '@core/search/result';
  import { ChartView } from '../charts';
  import { locale } from '../locales/language.svelte';
  import { t } from '../locales/search';
  import { Button, Card, Symbol, Table } from '../ui';
  import Scroller from '../ui/Scroller.svelte';
  import { openAsStudy } from './commands';

  let { name, result }: { name: string; result: SearchResult } = $props();
  const chartTitle = $derived(t(result.search.split ? 'yieldChart' : 'costChart'));
  const tableTitle = $derived(t(result.search.split ? 'limits' : 'front'));
  const rows = $derived(listed(result));
  const columns = $derived(entryColumns(result, locale.language));
</script>

{#snippet open(entry: Entry)}
  <Button
    small
    variant="ghost"
    icon={ArrowUpRight}
    label={t('asStudy')}
    onclick={() => openAsStudy(name, entry.index)}
  />
{/snippet}

<Card title={chartTitle} subtitle={t('pickHint')}>
  <ChartView
    chart={searchChart(result, locale.language)}
    label={chartTitle}
    height={360}
    onpick={({ entry }) => openAsStudy(name, entry.index)}
  />
</Card>
<Card title={tableTitle}>
  <Scroller label={tableTitle}>
    <Table
      dense
      label={tableTitle}
      {rows}
      selected={rows.findIndex(({ index }) => index === result.best.at(0)?.index)}
      columns={[
        { heading: '', cell: open, words: true },
        ...columns.map(({ title, words, cell }) => ({ heading: title, words, value: cell })),
      ]}
      namesRows={false}
    >
      {#snippet heading(at)}
        {#if at === 0}
          <span class="visually-hidden">{t('asStudy')}</span>
        {:else}
          {@const { title, symbol, unit } = columns[at - 1]}
          <span {title}><Symbol text={symbol ?? title} /></span>
          <br /><small class="muted">{unit ?? '\u00a0'}</small>
        {/if}
      {/snippet}
    </Table>
  </Scroller>
</Card>
