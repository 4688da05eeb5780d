<!-- @component After Blaß et al. 2009, Bild 3-18. -->
<script lang="ts">
  import { plotted, type Plotted } from '@core/charts/plotted';
  import { caseChart, sweepChart, type CasePoint } from '@core/charts/sweep';
  import type { Run } from '@core/results/run';
  import { sweepAxes, sweepAxisTitle, sweepCurves } from '@core/results/sweep-curves';
  import { zoneCountOf } from '@core/study/describe/names';
  import { ChartView } from '../../charts';
  import { locale, say } from '../../locales/language.svelte';
  import { t as words } from '../../locales/results';
  import { t } from '../../locales/sweeps';
  import { plannedCases } from '../../runs/planned-cases';
  import { chartHeight, openBeam } from '../../runs/shown-case';
  import { Card, Segmented, Select } from '../../ui';

  let { run, caseIndex }: { run: Run; caseIndex: number } = $props();
  let figure = $state<Plotted>('q05');
  let chosenField = $state<string>();
  const fields = $derived(sweepAxes(run.cases));
  const field: string | undefined = $derived(chosenField ?? fields[0]);
  const curves = $derived(field ? sweepCurves(run.cases, field) : []);
  /** With more than three, bands and published models would hide the curves. */
  const crowded = $derived(curves.length > 3);
  const chart = $derived.by(() => {
    const view = { value: figure, language: locale.language, planned: plannedCases(run) };
    const chosen = curves.filter(({ points }) => points.some((point) => point.caseIndex === caseIndex));
    return field ? sweepChart(run, field, curves, view, crowded ? chosen : curves) : caseChart(run, view);
  });
  const hasUnnamedModel = $derived(
    chart.series.some(({ kind, label, points }) => kind === 'dashed' && !label && points.length > 0),
  );
  const notes = $derived([figure === 'q05' ? t('bandNote') : '', hasUnnamedModel ? t('dashedNote') : '']);

  function pick({ caseIndex: picked = -1 }: CasePoint) {
    const landmarks = run.cases[picked]?.landmarks;
    if (landmarks) openBeam(run, picked, figure === 'q05' ? landmarks.q05 : landmarks.median);
  }
</script>

<Card title={t('sweep')}>
  {#snippet actions()}
    {#if fields.length > 1}
      <Select
        hideLabel
        label={t('over')}
        options={fields.map((value) => ({
          value,
          label: say(sweepAxisTitle(value, zoneCountOf(run.study))),
        }))}
        value={field}
        onchange={(value) => (chosenField = value)}
      />
    {/if}
    <Segmented
      label={t('figure')}
      options={(Object.keys(plotted) as Plotted[]).map((value) => ({ value, label: words(value) }))}
      bind:value={figure}
    />
  {/snippet}
  <ChartView
    {chart}
    label="{t('sweep')}: {words(figure)}"
    height={field ? chartHeight : Math.min(110 + 26 * run.cases.length, 900)}
    onpick={pick}
  />
  <p class="muted small">{notes.join(' ')} {crowded ? t('chosenOnly') : ''} {t('pickHint')}</p>
</Card>
