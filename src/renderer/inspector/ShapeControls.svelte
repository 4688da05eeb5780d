<!-- @component Takes the beam apart: gaps between the lamellae, two section planes, and how much it is drawn to bend. -->
<script lang="ts">
  import { t } from '../locales/inspector';
  import { formatNumber, formatPercent } from '../locales/numbers';
  import { exaggerations } from './exaggeration';
  import type { Inspection } from './inspection.svelte';
  import Slider from './Slider.svelte';

  let { inspection, hasPicture }: { inspection: Inspection; hasPicture: boolean } = $props();
  const { mesh, section, spread, exaggeration } = $derived(inspection);
  const spreadSteps = 20;
</script>

{#if hasPicture || mesh.strips > 1}
  <div>
    {#if mesh.strips > 1}
      <Slider
        label={t('lengthwiseSection')}
        max={mesh.strips - 1}
        reading={t('stripOf', { strip: section.firstStrip + 1, strips: mesh.strips })}
        bind:value={
          () => section.firstStrip, (firstStrip) => (inspection.section = { ...section, firstStrip })
        }
      />
    {/if}
    {#if hasPicture}
      <Slider
        label={t('crossSection')}
        isReversed
        max={mesh.columns - 1}
        reading={section.columns < mesh.columns
          ? `x = ${formatNumber((section.columns * mesh.cellLength) / 1000, 2)} m`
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
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    gap: var(--space-5);
    padding: 5px var(--space-3) 7px;
    border-block: 1px solid var(--border);
  }
</style>
