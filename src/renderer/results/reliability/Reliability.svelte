<script lang="ts">
  import { reliabilityChart } from '@core/charts/reliability';
  import { defaultRequest } from '@core/reliability/request';
  import { sampledStrengths } from '@core/reliability/strengths';
  import { resistancesOf, rowAsked, rowsAssessor } from '@core/results/reliability';
  import { reliabilityWording } from '@core/results/reliability-words';
  import { ChartView } from '../../charts';
  import { locale } from '../../locales/language.svelte';
  import { t } from '../../locales/reliability';
  import { reliability } from '../../runs/reliability.svelte';
  import type { ShownCase } from '../../runs/shown-case';
  import { Card, Notice, Symbol, Table } from '../../ui';
  import DesignFields from './DesignFields.svelte';

  let { run, beams }: Omit<ShownCase, 'caseIndex'> = $props();
  const { product } = $derived(run.study);
  const sorted = $derived(beams.sorted.all);
  const strengths = $derived(sampledStrengths(sorted));
  const request = $derived(reliability.request ?? defaultRequest);
  const resistances = $derived(resistancesOf(product));
  const assess = $derived(rowsAssessor(product, request));
  const rows = $derived(assess(strengths));
  const asked = $derived(rowAsked(rows, request));
  const chart = $derived(reliabilityChart(strengths, asked, locale.language));
  const wording = $derived(reliabilityWording(locale.language));
  const warning = $derived(wording.thinTail(asked, strengths));
</script>

<Card>
  <div class="figures" role="status" aria-label={t('beta')}>
    <p><strong><Symbol text={wording.answer(asked)} /></strong></p>
    <p><Symbol text={wording.comparison(asked)} /></p>
  </div>
</Card>
<div class="grid">
  <Card title={t('design')}>
    <div class="stack">
      <DesignFields
        {request}
        resistance={asked.resistance}
        {resistances}
        onchange={(valid) => (reliability.request = valid)}
      />
      {#if warning}<Notice tone="warning"><Symbol text={warning} /></Notice>{/if}
    </div>
  </Card>
  <Card title={t('chart')}>
    <ChartView {chart} label={t('chart')} height={290} />
    <p class="muted small">{t('chartNote')}</p>
  </Card>
</div>
<Card title={t('allLoads')}>
  <div class="stack">
    <Table label={t('allLoads')} {rows} columns={wording.columns} selected={rows.indexOf(asked)}>
      {#snippet heading(at)}<Symbol text={wording.columns[at].heading} />{/snippet}
    </Table>
    <p class="muted small">
      {wording.footnote(rows)}
      <Symbol text={wording.basis(asked, strengths, resistances)} />
    </p>
  </div>
</Card>

<style>
  .grid {
    --column: 440px;
  }
  strong {
    font-size: var(--text-large);
  }
</style>
