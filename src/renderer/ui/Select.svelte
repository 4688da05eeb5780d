<script lang="ts" generics="Value">
  import type { FieldProps, Option } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: Value;
    /** Options with the same `group` stand under that heading. */
    options: readonly (Option<Value> & { group?: string })[];
    disabled?: boolean;
    onchange?: (value: Value) => void;
  }
  let { value = $bindable(), options, disabled, onchange, ...field }: Props = $props();
  const groups = $derived([...new Set(options.map((option) => option.group))]);

  function choose(chosen: Value) {
    // A select whose value is undefined reports it as it appears, which is no choice.
    if (chosen === value) return;
    value = chosen;
    onchange?.(chosen);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <select {...control} {disabled} bind:value={() => value, choose}>
      {#each groups as group (group)}
        {@const members = options.filter((option) => option.group === group)}
        {#if group}
          <optgroup label={group}>
            {#each members as { value, label, disabled }, i (i)}<option {value} {disabled}>
                {label}
              </option>{/each}
          </optgroup>
        {:else}
          {#each members as { value, label, disabled }, i (i)}<option {value} {disabled}>
              {label}
            </option>{/each}
        {/if}
      {/each}
    </select>
  {/snippet}
</Field>

<style>
  select {
    width: 100%;
    text-overflow: ellipsis;
  }
</style>
