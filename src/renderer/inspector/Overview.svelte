<script lang="ts">
  import { t } from '../locales/inspector';
  import type { Inspection } from './inspection.svelte';
  import { drawOverview, overviewCell } from './overview';
  import Sketch from './Sketch.svelte';

  let { inspection }: { inspection: Inspection } = $props();

  function goTo(event: PointerEvent & { currentTarget: HTMLElement }) {
    if (event.buttons !== 1) return;
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const cell = overviewCell(inspection, [event.clientX - left, event.clientY - top], width, height);
    if (cell === inspection.picked && event.type === 'pointermove') return;
    inspection.picked = cell;
    inspection.closeIn(cell);
  }
</script>

<!-- The keyboard does the same in the 3D picture. -->
<div role="presentation" title={t('overviewHint')} onpointerdown={goTo} onpointermove={goTo}>
  <Sketch label={t('overview')} draw={(...area) => drawOverview(...area, inspection)} />
</div>

<style>
  div {
    flex: none;
    aspect-ratio: 10;
    max-height: 150px;
    width: 100%;
    cursor: crosshair;
  }
</style>
