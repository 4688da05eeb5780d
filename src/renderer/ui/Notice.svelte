<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const icons = { accent: Info, warning: TriangleAlert, danger: CircleAlert };
  let { tone = 'accent', children }: { tone?: keyof typeof icons; children: Snippet } = $props();
  const Icon = $derived(icons[tone]);
</script>

<div class="notice" role={tone === 'danger' ? 'alert' : 'note'} style:background="var(--{tone}-soft)">
  <span style:color="var(--{tone})"><Icon size={16} aria-hidden="true" /></span>
  <div class="words">{@render children()}</div>
</div>

<style>
  .notice {
    display: flex;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
  }
  span {
    display: flex;
    padding-top: 2px;
  }
  .words {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
