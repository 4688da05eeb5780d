<script lang="ts">
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { t } from '../locales/inspector';
  import { Button } from '../ui';
  import type { Inspection } from './inspection.svelte';
  import type { Stage } from './stage.svelte';

  let { inspection, stage }: { inspection: Inspection; stage: Stage } = $props();
  const { view, lastCrack } = $derived(inspection);
</script>

<div role="group" aria-label={t('view')}>
  <Button
    small
    variant="ghost"
    aria-pressed={view?.kind === 'close' && view.cell === lastCrack}
    onclick={() => inspection.closeIn(lastCrack)}
  >
    {t('failure')}
  </Button>
  {#each ['whole', 'side'] as const as kind (kind)}
    <Button
      small
      variant="ghost"
      aria-pressed={view?.kind === kind}
      onclick={() => inspection.showWhole(kind)}
    >
      {t(kind)}
    </Button>
  {/each}
  <Button
    small
    variant="ghost"
    icon={ZoomOut}
    label={t('zoomOut')}
    onclick={() => stage.nudge({ zoom: 1 / 1.5 })}
  />
  <Button
    small
    variant="ghost"
    icon={ZoomIn}
    label={t('zoomIn')}
    onclick={() => stage.nudge({ zoom: 1.5 })}
  />
</div>

<style>
  div {
    display: flex;
    margin-left: auto;
  }
</style>
