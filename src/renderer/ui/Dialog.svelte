<!-- @component A modal dialog, open for as long as it is mounted: put it in an `{#if}`. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../locales/ui';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    width?: number;
    onclose: () => void;
    /** Enter, or a button of type "submit". */
    onsubmit?: () => void;
    actions?: Snippet;
    children: Snippet;
  }
  let { title, width = 480, onclose, onsubmit, actions, children }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement) {
    const opener = document.activeElement;
    dialog.showModal();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }
</script>

<dialog aria-labelledby={id} style:width="{width}px" {onclose} {@attach show}>
  <form
    onsubmit={(event) => {
      event.preventDefault();
      onsubmit?.();
    }}
  >
    <h2 {id}>{title}</h2>
    <div class="stack content">{@render children()}</div>
    {#if actions}<div class="row actions">{@render actions()}</div>{/if}
    <div class="close"><Button variant="ghost" icon={X} label={t('close')} onclick={onclose} /></div>
  </form>
</dialog>

<style>
  dialog {
    padding: 0;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: #0a0e1266;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 64px);
  }
  h2 {
    padding: 18px 52px 8px 20px;
    overflow-wrap: anywhere;
  }
  .content {
    overflow: auto;
    padding: var(--space-2) 20px 20px;
  }
  .actions {
    justify-content: end;
    padding: var(--space-3) 20px;
    border-top: 1px solid var(--border);
  }
  .close {
    position: absolute;
    top: var(--space-3);
    right: var(--space-3);
  }
</style>
