<!-- @component The test from the side, to scale, with the supports and loads where the cells put them. -->
<script lang="ts">
  import { depthOf, lengthOf } from '@core/mechanics/grid';
  import { arrowColumns, combinedLoads, loadsOf, supportsOf, type Load } from '@core/mechanics/loading';
  import type { Layout } from '@core/products/kit/product';
  import { stacked, zoneFill } from '@core/report/plots/zone-fill';
  import { loadText } from '@core/results/member';
  import { t } from '../locales/drawings';
  import { say } from '../locales/language.svelte';
  import MomentDiagram from './MomentDiagram.svelte';
  import Dimension from './Dimension.svelte';

  let { layout }: { layout: Layout } = $props();
  let width = $state(480);

  const [side, deepest, arrowLength, layer] = [38, 80, 26, 32];
  const { mesh, zones, loading } = $derived(layout);
  const member = $derived(loading.kind === 'member' ? loading : undefined);
  const loads = $derived(member ? combinedLoads(member.loads) : loadsOf(mesh, loading));
  const points = $derived(loads.flatMap(({ from, to }) => (from === to ? from : [])));
  /** Uniform loads stand on one another, and point loads reach above them all. */
  const spread = $derived(loads.filter(({ from, to }) => from < to));
  const levelOf = (load: Load) => (spread.includes(load) ? Math.min(spread.indexOf(load), 3) : 0);
  const pointLength = $derived(arrowLength + layer * Math.min(spread.length, 4));
  const top = $derived(
    12 + (points.length > 0 ? pointLength : layer * Math.min(Math.max(spread.length, 1), 4)),
  );
  const scale = $derived(Math.min(Math.max(width - 2 * side, 40) / lengthOf(mesh), deepest / depthOf(mesh)));
  const left = $derived((width - scale * lengthOf(mesh)) / 2);
  const bottom = $derived(top + scale * depthOf(mesh));
  const x = (column: number) => left + scale * column * mesh.cellLength;
  const y = (row: number) => bottom - scale * row * mesh.lamellaThickness;
  const right = $derived(x(mesh.columns));

  const stations = $derived([...new Set([0, ...(member?.supports ?? points), mesh.columns])]);
  const spanLine = $derived(bottom + (stations.length > 2 ? 58 : 36));
  const nameOf = (load: Load) =>
    member ? say(loadText(mesh, load)) : load.from < load.to ? 'q' : points.length > 1 ? 'F/2' : 'F';
  const arrow = (length: number) => `M0 ${-length}V-6 M0 0l-3 -8h6z`;
</script>

<div bind:clientWidth={width}>
  <svg
    class="drawing"
    height={spanLine + 8}
    role="img"
    aria-label={t('test', { span: lengthOf(mesh), loads: points.length })}
  >
    {#each stacked(zones) as { row, lamellae, grade }, at (at)}
      <rect
        x={left}
        y={y(row + lamellae)}
        width={right - left}
        height={y(0) - y(lamellae)}
        fill={zoneFill(zones, grade)}
      />
    {/each}
    {#if x(1) - x(0) >= 4}
      <path
        class="cells"
        d={Array.from({ length: mesh.columns }, (_, at) => `M${x(at)} ${top}V${bottom}`).join('')}
      />
    {/if}
    <rect class="outline" x={left} y={top} width={right - left} height={bottom - top} />

    {#if loading.kind === 'tension'}
      {#each [-1, 1] as direction (direction)}
        {@const tip = (direction < 0 ? left : right) + direction * arrowLength}
        <path
          class="load"
          d={arrow(arrowLength)}
          transform="translate({tip} {(top + bottom) / 2}) rotate({-90 * direction})"
        />
        <text x={tip - direction * 8} y={(top + bottom) / 2 - 9} text-anchor="middle">F</text>
      {/each}
    {/if}
    {#each supportsOf(mesh, loading) as { column, kind } (column)}
      {@const wall = `M${x(column)} ${top - 8}h${column ? 7 : -7}V${bottom + 8}H${x(column)}z`}
      <path
        class="support"
        d={kind === 'fixed'
          ? wall
          : `M${x(column)} ${bottom}l-7 12h14z${kind === 'roller' ? 'm-8 15h16' : ''}`}
      />
    {/each}
    {#each loads as load, at (at)}
      {@const isPoint = load.from === load.to}
      {@const [foot, length] = [top - 1 - layer * levelOf(load), isPoint ? pointLength : 16]}
      {@const leftwards = isPoint && (member ? 2 * load.from > mesh.columns : points.length > 1 && at === 0)}
      {#if !isPoint}<path class="load" d="M{x(load.from)} {foot - length}H{x(load.to)}" />{/if}
      {#each arrowColumns(mesh, load) as column (column)}
        <path
          class="load"
          d={arrow(length)}
          transform="translate({x(column)} {foot}){load.force < 0 ? ` rotate(180 0 ${-length / 2})` : ''}"
        />
      {/each}
      <text
        x={x(load.from) + (isPoint ? (leftwards ? -7 : 7) : 0)}
        y={foot - length + (isPoint ? 9 : -4)}
        text-anchor={leftwards ? 'end' : 'start'}
      >
        {nameOf(load)}
      </text>
    {/each}

    {#each stations.length > 2 ? stations.slice(1) : [] as column, at (at)}
      {@const millimetres = (column - stations[at]) * mesh.cellLength}
      <Dimension from={x(stations[at])} to={x(column)} at={bottom + 34} {millimetres} />
    {/each}
    <Dimension from={left} to={right} at={spanLine} millimetres={lengthOf(mesh)} />
  </svg>
  {#if member}<MomentDiagram {mesh} {member} {x} />{/if}
</div>

<style>
  text {
    fill: var(--accent);
    font-style: italic;
  }
  .cells,
  .outline {
    fill: none;
    stroke: var(--wood-edge);
  }
  .cells {
    stroke-opacity: 0.3;
    stroke-width: 0.6;
  }
  .support {
    fill: var(--surface);
    stroke: var(--text);
  }
  .load {
    fill: var(--accent);
    stroke: var(--accent);
    stroke-width: 1.3;
  }
</style>
