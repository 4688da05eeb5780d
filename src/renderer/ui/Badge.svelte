<script lang="ts">
  import type { Snippet } from 'svelte';

  type Tone = 'neutral' | 'accent' | 'success' | 'warning' | 'danger';
  let { tone = 'neutral', children }: { tone?: Tone; children: Snippet } = $props();
</script>

<span
  style:color="var(--{tone === 'neutral' ? 'text-muted' : tone})"
  style:background="var(--{tone === 'neutral' ? 'surface-sunken' : `${tone}-soft`})"
>
  {@render children()}
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: var(--space-1);
    padding: 1px 7px;
    border-radius: 10px;
    font-size: 11.5px;
    font-weight: 500;
    white-space: nowrap;
  }
</style>
