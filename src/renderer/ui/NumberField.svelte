<!-- @component A number, typed with a decimal comma or point, and with or without a unit. Empty is undefined; what is no number is NaN. -->
<script lang="ts">
  import { locale } from '../locales/language.svelte';
  import { parseTypedNumber, typedForm } from '../locales/typed-number';
  import { t } from '../locales/ui';
  import type { FieldProps } from './field';
  import Field from './Field.svelte';

  interface Props extends FieldProps {
    value: number | null | undefined;
    unit?: string;
    /** What the arrow keys add or take away, between `min` and `max`. Typing is never limited. */
    step?: number;
    min?: number;
    max?: number;
    /** A number stands for the default that holds while the field is empty. */
    placeholder?: string | number;
    disabled?: boolean;
    onchange?: (value: number | undefined) => void;
  }
  let {
    value = $bindable(),
    unit,
    step = 1,
    min = -Infinity,
    max = Infinity,
    placeholder,
    disabled,
    onchange,
    error,
    ...field
  }: Props = $props();

  /** The user's own spelling stays while they type, and for as long as it is no number. */
  let typed = $state<{ text: string; value: number | undefined; held: unknown }>();
  const own = $derived(typed && Object.is(typed.held, value) ? typed : undefined);
  const text = $derived(own?.text ?? typedForm(value, locale.language));

  function enter(entered: string) {
    const number = parseTypedNumber(entered, locale.language, unit);
    value = number;
    onchange?.(number);
    typed = { text: entered, value: number, held: value };
  }

  function nudge(event: KeyboardEvent) {
    const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    const from = value ?? (typeof placeholder === 'number' ? placeholder : 0);
    if (!direction || Number.isNaN(from)) return;
    event.preventDefault();
    enter(typedForm(Math.min(Math.max(from + direction * step, min), max), locale.language));
  }
</script>

<Field {...field} error={Number.isNaN(own?.value) ? t('notANumber', { unit: unit || 'none' }) : error}>
  {#snippet children(control)}
    <div class="box" class:invalid={control['aria-invalid']}>
      <input
        {...control}
        aria-describedby={[unit && `${control.id}-unit`, control['aria-describedby']].join(' ').trim() ||
          undefined}
        type="text"
        inputmode="decimal"
        autocomplete="off"
        value={text}
        placeholder={typeof placeholder === 'number' ? typedForm(placeholder, locale.language) : placeholder}
        {disabled}
        oninput={(event) => enter(event.currentTarget.value)}
        onkeydown={nudge}
        onblur={() => {
          if (!Number.isNaN(typed?.value)) typed = undefined;
        }}
      />
      {#if unit}<span id="{control.id}-unit">{unit}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  .box {
    display: flex;
    align-items: center;
    height: var(--control-height);
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .box:focus-within {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  .box.invalid {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  input {
    width: 100%;
    height: 100%;
    border: 0;
    outline: 0;
    background: none;
    font-variant-numeric: tabular-nums;
  }
  span {
    padding-right: var(--space-2);
    color: var(--text-muted);
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
