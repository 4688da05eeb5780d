<script lang="ts">
  import Symbol from './Symbol.svelte';

  interface Props {
    label: string;
    checked: boolean;
    disabled?: boolean;
    onchange?: (checked: boolean) => void;
  }
  let { label, checked = $bindable(), disabled, onchange }: Props = $props();

  function set(next: boolean) {
    checked = next;
    onchange?.(next);
  }
</script>

<label><input type="checkbox" {disabled} bind:checked={() => checked, set} /><Symbol text={label} /></label>

<style>
  label {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    min-height: 24px;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 15px;
    height: 15px;
    margin: 0;
  }
</style>
