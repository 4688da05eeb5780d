<!-- @component A screen's title, with its actions as children. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, subtitle, children }: { title: string; subtitle?: string; children?: Snippet } = $props();
</script>

<header>
  <div class="words">
    <h1 class="truncate" {title}>{title}</h1>
    {#if subtitle}<p class="muted">{subtitle}</p>{/if}
  </div>
  {#if children}<div class="row no-print">{@render children()}</div>{/if}
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-4);
  }
  .words {
    flex: 1 1 240px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
