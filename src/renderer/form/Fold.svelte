<!-- @component A part of a form that is shut until it is needed. It starts open where it holds something. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { untrack, type Snippet } from 'svelte';
  import { Badge } from '../ui';

  interface Props {
    title: string;
    /** Says that the part is not as by default. */
    badge?: string | false;
    open?: boolean;
    children: Snippet;
  }
  let { title, badge, open = false, children }: Props = $props();
  let isOpen = $state(untrack(() => open));
</script>

<details bind:open={isOpen}>
  <summary>
    <ChevronRight size={15} aria-hidden="true" />{title}
    {#if badge}<Badge tone="accent">{badge}</Badge>{/if}
  </summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  summary {
    display: flex;
    align-items: center;
    gap: 6px;
    min-height: 24px;
    border-radius: var(--radius);
    font-weight: 500;
  }
  [open] > summary > :global(svg) {
    rotate: 90deg;
  }
  div {
    padding: var(--space-2) 0 var(--space-1) 21px;
  }
</style>
