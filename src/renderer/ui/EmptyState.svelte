<!-- @component What stands where there is nothing yet, with the next step as its children. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon?: LucideIcon;
    title: string;
    text?: string;
    children?: Snippet;
  }
  let { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="empty">
  {#if Icon}<span class="muted"><Icon size={28} strokeWidth={1.4} aria-hidden="true" /></span>{/if}
  <strong>{title}</strong>
  {#if text}<p class="muted">{text}</p>{/if}
  {#if children}<div class="row">{@render children()}</div>{/if}
</div>

<style>
  .empty {
    display: grid;
    justify-items: center;
    gap: 6px;
    max-width: 460px;
    margin: auto;
    padding: var(--space-6) var(--space-4);
    text-align: center;
  }
  .row {
    justify-content: center;
    margin-top: var(--space-2);
  }
</style>
