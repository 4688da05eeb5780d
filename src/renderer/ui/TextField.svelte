<script lang="ts">
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: string | undefined;
    /** More than one makes it a text area. */
    rows?: number;
    placeholder?: string;
    maxlength?: number;
    disabled?: boolean;
    onchange?: (value: string) => void;
  }
  let {
    value = $bindable(),
    rows = 1,
    placeholder,
    maxlength,
    disabled,
    onchange,
    ...field
  }: Props = $props();

  function enter(text: string) {
    value = text;
    onchange?.(text);
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    {@const shared = { ...control, placeholder, maxlength, disabled }}
    {#if rows > 1}
      <textarea {...shared} {rows} bind:value={() => value ?? '', enter}></textarea>
    {:else}
      <input {...shared} type="text" autocomplete="off" bind:value={() => value ?? '', enter} />
    {/if}
  {/snippet}
</Field>
