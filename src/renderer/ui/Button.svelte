<!-- @component A button. With an `icon` and no children, `label` is its name and its tooltip. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    variant?: 'primary' | 'secondary' | 'ghost' | 'danger';
    small?: boolean;
    icon?: LucideIcon;
    label?: string;
  }
  let { variant = 'secondary', small = false, icon: Icon, label, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  aria-label={label}
  title={label}
  {...rest}
  class={['button no-print', variant, { compact: small, square: !children }, rest.class]}
>
  {#if Icon}<Icon size={small ? 14 : 16} aria-hidden="true" />{/if}
  {@render children?.()}
</button>

<style>
  .button {
    --height: var(--control-height);
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    height: var(--height);
    padding: 0 var(--space-3);
    border: 1px solid transparent;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
    transition: background-color 80ms;
  }
  .compact {
    --height: 26px;
    padding: 0 var(--space-2);
    font-size: var(--text-small);
  }
  .square {
    width: var(--height);
    padding: 0;
  }
  .secondary,
  .danger {
    border-color: var(--border-strong);
    background: var(--surface);
  }
  .ghost {
    color: var(--text-muted);
  }
  .button:hover:enabled {
    background: var(--hover);
    color: var(--text);
  }
  .button[aria-pressed='true']:enabled {
    background: var(--accent-soft);
    color: var(--accent);
  }
  .primary {
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
    color: var(--on-accent);
  }
  .danger,
  .danger:hover:enabled {
    color: var(--danger);
  }
</style>
