<!-- @component A label, a hint and an error around a control, which spreads the attributes it is given. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { ControlAttributes, FieldProps } from './field';
  import Symbol from './Symbol.svelte';

  type Props = FieldProps & { children: Snippet<[ControlAttributes]> };
  let { label, hideLabel = false, hint, error, children }: Props = $props();
  const id = $props.id();
  const note = $derived(error || hint);
</script>

<div class="field">
  <label for={id} class:visually-hidden={hideLabel}><Symbol text={label} /></label>
  {@render children({ id, 'aria-invalid': !!error, 'aria-describedby': note ? `${id}-note` : undefined })}
  {#if note}
    <p id="{id}-note" class:error aria-live="polite"><Symbol text={note} /></p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }
  label,
  p {
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  label {
    font-weight: 500;
  }
  .error {
    color: var(--danger);
  }
</style>
