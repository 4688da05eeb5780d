<!-- @component A canvas that fills its parent, and is drawn again whenever something that `draw` reads changes. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { freshPen, type Drawing } from './pen';

  let { draw, label }: { draw: Drawing; label: string } = $props();
  let canvas: HTMLCanvasElement;
  let width = $state(0);
  let height = $state(0);

  $effect(() => {
    if (width > 0 && height > 0)
      draw(freshPen(canvas, width, height, devicePixelRatio.current), width, height);
  });
</script>

<div role="img" aria-label={label} bind:clientWidth={width} bind:clientHeight={height}>
  <canvas bind:this={canvas}></canvas>
</div>

<style>
  div {
    position: relative;
    height: 100%;
  }
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
