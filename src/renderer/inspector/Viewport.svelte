<!-- @component The 3D picture, and what the pointer and the keyboard do in it. -->
<script lang="ts">
  import MonitorOff from '@lucide/svelte/icons/monitor-off';
  import { untrack } from 'svelte';
  import { t } from '../locales/inspector';
  import { EmptyState } from '../ui';
  import type { Inspection } from './inspection.svelte';
  import { cellAfterKey, turnAfterKey } from './keys';
  import { Stage } from './stage.svelte';

  let { inspection, stage = $bindable() }: { inspection: Inspection; stage?: Stage } = $props();
  let surface: HTMLElement;
  let picture: HTMLCanvasElement;
  let notes: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);
  let trouble = $state<'noWebGl' | 'contextLost' | null>(null);
  let isOnBadge = $state(false);
  let pressedAt = [0, 0];
  const hint = $props.id();
  const zooms: Record<string, number | undefined> = { '+': 1.5, '=': 1.5, '-': 1 / 1.5 };

  $effect(() => {
    if (!picture.getContext('webgl2', { antialias: true })) trouble = 'noWebGl';
    else stage = untrack(() => new Stage(inspection, { surface, picture, notes }, () => ({ width, height })));
  });

  function pick({ offsetX, offsetY, detail: clicks }: MouseEvent) {
    if (!stage || Math.hypot(offsetX - pressedAt[0], offsetY - pressedAt[1]) > 4) return;
    const crack = stage.crackAt(offsetX, offsetY);
    // The camera may already be under way from the first of two clicks.
    if (clicks > 1) {
      if (inspection.picked !== null) inspection.closeIn(inspection.picked);
    } else if (crack !== undefined) inspection.showCrack(crack);
    else inspection.picked = stage.cellAt(offsetX, offsetY);
  }

  function press(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const { picked, mesh, lastCrack } = inspection;
    const turn = event.shiftKey ? turnAfterKey(event.key) : null;
    const next = cellAfterKey(mesh, picked ?? lastCrack, event.key);
    if (turn || zooms[event.key]) stage?.nudge(turn ?? { zoom: zooms[event.key] });
    else if (next !== null) {
      const cell = (inspection.picked = picked === null ? lastCrack : next);
      if (stage?.isInPicture(cell)) inspection.expose(cell);
      else inspection.closeIn(cell);
    } else if (event.key === 'Enter') inspection.closeIn(picked ?? lastCrack);
    else if (event.key === 'Escape') inspection.picked = null;
    else if (event.key === ' ') inspection.isPlaying = !inspection.isPlaying;
    else return;
    event.preventDefault();
  }

  function watchContext(canvas: HTMLCanvasElement) {
    canvas.addEventListener('webglcontextlost', () => (trouble = 'contextLost'));
    canvas.addEventListener('webglcontextrestored', () => {
      trouble = null;
      stage?.redraw();
    });
  }
</script>

<div class="viewport">
  <!-- An application takes the keys itself, which the linter's table of roles does not know. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="surface"
    role="application"
    tabindex="0"
    aria-label={t('picture')}
    aria-describedby={hint}
    bind:this={surface}
    bind:clientWidth={width}
    bind:clientHeight={height}
    onpointerdown={({ offsetX, offsetY }) => (pressedAt = [offsetX, offsetY])}
    onpointermove={({ offsetX, offsetY }) => (isOnBadge = stage?.crackAt(offsetX, offsetY) !== undefined)}
    style:cursor={isOnBadge ? 'pointer' : 'default'}
    onclick={pick}
    onkeydown={press}
  >
    <canvas bind:this={picture} hidden={!!trouble} {@attach watchContext}></canvas>
    <canvas bind:this={notes} hidden={!!trouble}></canvas>
    {#if trouble}<EmptyState icon={MonitorOff} title={t(trouble)} text={t(`${trouble}Advice`)} />{/if}
  </div>
  <p id={hint} class="hint small muted">{t('keys', { hasStrips: inspection.mesh.strips > 1 })}</p>
</div>

<style>
  .viewport {
    position: relative;
    flex: 1;
    min-height: 240px;
    background: radial-gradient(120% 130% at 50% 30%, var(--surface) 30%, var(--surface-sunken));
  }
  .surface {
    position: absolute;
    inset: 0;
    display: flex;
    outline: none;
  }
  .surface:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
  }
  .hint {
    position: absolute;
    bottom: var(--space-1);
    left: var(--space-1);
    padding: 2px var(--space-2);
    border-radius: var(--radius);
    background: var(--surface);
    pointer-events: none;
  }
  .surface:not(:focus-visible) + .hint {
    display: none;
  }
</style>
