<script lang="ts">
  import type { Snippet } from 'svelte';
  import Symbol from './Symbol.svelte';

  interface Props {
    title?: string;
    subtitle?: string;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, subtitle, actions, children }: Props = $props();
</script>

<section class="stack">
  {#if title || actions}
    <header>
      <div>
        {#if title}<h2><Symbol text={title} /></h2>{/if}
        {#if subtitle}<p class="muted small"><Symbol text={subtitle} /></p>{/if}
      </div>
      {#if actions}<div class="row actions">{@render actions()}</div>{/if}
    </header>
  {/if}
  {@render children()}
</section>

<style>
  section {
    padding: 14px var(--space-4);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    break-inside: avoid;
  }
  header {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: var(--space-3);
  }
  h2 {
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  .actions {
    flex: none;
    margin-block: -4px;
  }
</style>
