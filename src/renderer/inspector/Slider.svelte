<script lang="ts">
  interface Props {
    label: string;
    /** A whole number from 0 to `max`. */
    value: number;

    max: number;
    /** The value in the user's terms. */
    reading: string;
    /** Counts from the right. */
    isReversed?: boolean;
  }
  let { label, value = $bindable(), max, reading, isReversed }: Props = $props();
  const id = $props.id();
</script>

<div class="small">
  <label class="muted truncate" for={id}>{label}</label>
  <span class="figures" aria-hidden="true">{reading}</span>
  <input {id} type="range" {max} dir={isReversed ? 'rtl' : 'ltr'} aria-valuetext={reading} bind:value />
</div>

<style>
  div {
    display: grid;
    flex: 0 1 170px;
    grid-template-columns: 1fr auto;
    column-gap: var(--space-1);
    min-width: 0;
  }
  span {
    white-space: nowrap;
  }
  input {
    grid-column: 1 / -1;
    width: 100%;
    height: 14px;
    margin: 0;
  }
</style>
