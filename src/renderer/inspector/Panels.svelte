<!-- @component One beam: the picture with its controls, and beside it the explanation, the curve and a cell. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { BeamDetail } from '@core/results/beam';
  import { whyItFailed } from '@core/results/why-it-failed';
  import { t } from '../locales/inspector';
  import { say } from '../locales/language.svelte';
  import { Select } from '../ui';
  import CellFacts from './CellFacts.svelte';
  import { colourModes, hasDensities } from './colouring';
  import Curve from './Curve.svelte';
  import { Inspection } from './inspection.svelte';
  import { drawLegend, legendTitle } from './legend';
  import Overview from './Overview.svelte';
  import { pictureOf } from './picture';
  import ShapeControls from './ShapeControls.svelte';
  import Sketch from './Sketch.svelte';
  import type { Stage } from './stage.svelte';
  import Timeline from './Timeline.svelte';
  import Viewport from './Viewport.svelte';

  let { beam }: { beam: BeamDetail } = $props();
  const inspection = untrack(() => new Inspection(beam));
  let stage = $state.raw<Stage>();

  $effect.pre(() => {
    if (beam !== untrack(() => inspection.beam)) untrack(() => inspection.open(beam));
  });

  const modes = $derived(
    colourModes
      .filter((mode) => mode !== 'density' || hasDensities(beam))
      .map((mode) => ({ value: mode, label: t(mode) })),
  );

  export const picture = (title: string) => pictureOf(inspection, title, stage?.snapshot() ?? null);
</script>

<div class="panels">
  <div class="panel main">
    <div class="colours">
      <Select label={t('colourBy')} hideLabel options={modes} bind:value={inspection.mode} />
      <Sketch label={legendTitle(inspection)} draw={(...area) => drawLegend(...area, inspection)} />
    </div>
    <Viewport {inspection} bind:stage />
    <ShapeControls {inspection} {stage} />
    <Overview {inspection} />
    <Timeline {inspection} />
  </div>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be reachable by keyboard) -->
  <div class="side" tabindex="0">
    <section class="panel" aria-label={t('why')}>
      <h2>{t('why')}</h2>
      <p class="why">{say(whyItFailed(beam))}</p>
    </section>
    <div class="panel curve"><Curve {inspection} /></div>
    <div class="panel"><CellFacts {inspection} /></div>
  </div>
</div>

<style>
  .panels {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) clamp(340px, 22%, 440px);
    gap: var(--space-2);
  }
  .panel {
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
  .main,
  .side {
    display: flex;
    flex-direction: column;
  }
  .main {
    overflow: hidden;
  }
  .colours {
    display: grid;
    grid-template: 46px / 170px 1fr;
    align-items: center;
    gap: var(--space-4);
    padding-left: var(--space-3);
    border-bottom: 1px solid var(--border);
  }
  /* A long explanation scrolls this column, and never pushes the timeline out of the window. */
  .side {
    gap: var(--space-2);
    overflow-y: auto;
    contain: size;
  }
  .side .panel {
    flex: 1 0 auto;
    padding: var(--space-2) var(--space-3);
  }
  .side .curve {
    display: grid;
    flex: 1000;
    min-height: 160px;
    max-height: 420px;
    padding: var(--space-1) var(--space-2) 0 var(--space-1);
  }
  h2 {
    font-size: var(--text-body);
  }
  .why {
    margin-top: 2px;
    font-size: 12.5px;
  }
</style>
