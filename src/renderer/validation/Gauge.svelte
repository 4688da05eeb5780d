<!-- @component Where a figure and its interval lie against the tolerance, which is the middle half. -->
<script lang="ts">
  import type { Line } from '@core/validation/report';

  let { line }: { line: Line } = $props();
  const width = 90;
</script>

{#if line.allowed && line.ours !== null}
  {@const [low, high] = line.allowed}
  {@const at = (value: number) =>
    Math.min(Math.max(width * (0.25 + (value - low) / (2 * (high - low))), 3), width - 3)}
  <svg
    {width}
    height="12"
    aria-hidden="true"
    style:color="var(--{line.verdict === 'misses' ? 'danger' : 'accent'})"
  >
    <rect x={at(low)} width={width / 2} height="12" rx="2" fill="var(--border)" />
    <path d="M{at(line.published)},0 v12" stroke="var(--text-muted)" />
    <path
      d="M{at(line.interval[0] ?? line.ours)},6 H{at(line.interval[1] ?? line.ours)}"
      stroke="currentColor"
      stroke-width="1.5"
    />
    <circle cx={at(line.ours)} cy="6" r="3" fill="currentColor" />
  </svg>
{/if}

<style>
  svg {
    display: block;
  }
</style>
