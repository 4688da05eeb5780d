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
    value = chosen;
    onchange?.(chosen);
  }
</script>

{#snippet entries(group: string | undefined)}
  {#each options.filter((option) => option.group === group) as option, i (i)}
    <option value={option.value} disabled={option.disabled}>{option.label}</option>
  {/each}
{/snippet}

<Field {...field}>
  {#snippet children(control)}
    <select {...control} {disabled} bind:value={() => value, choose}>
      {#each groups as group (group)}
        {#if group}<optgroup label={group}>{@render entries(group)}</optgroup>{:else}{@render entries(
            group,
          )}{/if}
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
