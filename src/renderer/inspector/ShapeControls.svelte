<!-- @component Two section planes, gaps between the lamellae, how much the beam is drawn to bend, and the views. -->
<script lang="ts">
  import { t } from '../locales/inspector';
  import { formatNumber, formatPercent } from '../locales/numbers';
  import { exaggerations } from './exaggeration';
  import type { Inspection } from './inspection.svelte';
  import Slider from './Slider.svelte';
  import type { Stage } from './stage.svelte';
  import ViewButtons from './ViewButtons.svelte';

  let { inspection, stage }: { inspection: Inspection; stage?: Stage } = $props();
  const { mesh, section, spread, exaggeration } = $derived(inspection);
  const spreadSteps = 20;
</script>

{#if stage || mesh.strips > 1}
  <div>
    {#if mesh.strips > 1}
      <Slider
        label={t('lengthwiseSection')}
        max={mesh.strips - 1}
        reading={section.firstStrip > 0 ? `${section.firstStrip + 1}/${mesh.strips}` : t('none')}
        bind:value={
          () => section.firstStrip, (firstStrip) => (inspection.section = { ...section, firstStrip })
        }
      />
    {/if}
    {#if stage}
      <Slider
        label={t('crossSection')}
        isReversed
        max={mesh.columns - 1}
        reading={section.columns < mesh.columns
          ? `${formatNumber((section.columns * mesh.cellLength) / 1000, 2)} m`
          : t('none')}
        bind:value={() => mesh.columns - section.columns, (cut) => inspection.cutAcross(mesh.columns - cut)}
      />
      {#if mesh.rows > 1}
        <Slider
          label={t('pullApart')}
          max={spreadSteps}
          reading={formatPercent(spread)}
          bind:value={() => spread * spreadSteps, (steps) => (inspection.spread = steps / spreadSteps)}
        />
      {/if}
      <Slider
        label={t('exaggeration')}
        max={exaggerations.length - 1}
        reading={exaggeration > 0 ? `× ${exaggeration}` : t('none')}
        bind:value={
          () => exaggerations.indexOf(exaggeration), (step) => (inspection.exaggeration = exaggerations[step])
        }
      />
      <ViewButtons {inspection} {stage} />
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-4);
    padding: 5px var(--space-2) 6px var(--space-3);
    border-block: 1px solid var(--border);
  }
</style>
