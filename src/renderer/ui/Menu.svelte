<!-- @component A button that drops down a list of commands. -->
<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';

  interface Props extends ComponentProps<typeof Button> {
    items: { label: string; icon?: LucideIcon; danger?: boolean; disabled?: boolean; run: () => unknown }[];
  }
  let { items, icon = Ellipsis, ...button }: Props = $props();
  const id = $props.id();
  let menu: HTMLElement;
  let open = $state(false);

  function step(event: KeyboardEvent) {
    if (event.key === 'Tab') return menu.hidePopover();
    const entries = [...menu.querySelectorAll<HTMLElement>('button:enabled')];
    const at = entries.findIndex((entry) => entry === document.activeElement);
    const to = { ArrowUp: at - 1, ArrowDown: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    entries.at(to % entries.length)?.focus();
  }
</script>

<Button {...button} {icon} popovertarget={id} aria-haspopup="menu" style="anchor-name: --{id}" />
<div
  {id}
  popover="auto"
  role="menu"
  tabindex="-1"
  style="position-anchor: --{id}"
  bind:this={menu}
  onkeydown={step}
  onbeforetoggle={(event) => (open = event.newState === 'open')}
  ontoggle={() => menu?.querySelector<HTMLElement>('button:enabled')?.focus()}
>
  {#each open ? items : [] as { label, icon: Icon, danger, disabled, run } (label)}
    <button
      type="button"
      role="menuitem"
      class:danger
      {disabled}
      onclick={() => {
        const command = run;
        menu.hidePopover();
        return command();
      }}
    >
      {#if Icon}<Icon size={15} aria-hidden="true" />{/if}{label}
    </button>
  {/each}
</div>

<style>
  div {
    inset: anchor(bottom) anchor(right) auto auto;
    min-width: 190px;
    margin: var(--space-1) 0;
    padding: var(--space-1);
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
    position-try-fallbacks:
      flip-block,
      flip-inline,
      flip-block flip-inline;
  }
  button {
    display: flex;
    align-items: center;
    gap: 10px;
    width: 100%;
    padding: 6px 10px;
    border-radius: var(--radius);
    outline-offset: -2px;
    white-space: nowrap;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  .danger {
    color: var(--danger);
  }
</style>
