<!-- @component Several numbers in one text field. -->
<script lang="ts">
  import { locale } from '../locales/language.svelte';
  import { t } from '../locales/setup';
  import { typedForm } from '../locales/typed-number';
  import { TextField } from '../ui';
  import type { FieldProps } from '../ui/field';
  import { parseNumberList } from './number-list';

  interface Props extends FieldProps {
    values: number[];
    /** Of the values. Another one may be typed. */
    unit?: string;
    placeholder?: string;
    onchange: (values: number[]) => void;
  }
  let { values, unit, onchange, error, ...field }: Props = $props();

  /** The user's own spelling stays while they type, and for as long as it holds something that is no number. */
  let typed = $state.raw<{ text: string; held: string }>();
  const unreadable = $derived(values.some(Number.isNaN));
  const text = $derived(
    typed?.held === values.join()
      ? typed.text
      : values.map((value) => typedForm(value, locale.language) || '?').join('; '),
  );

  function enter(entered = '') {
    onchange(parseNumberList(entered, locale.language, unit));
    typed = { text: entered, held: values.join() };
  }
</script>

<div onfocusout={() => unreadable || (typed = undefined)}>
  <TextField {...field} error={unreadable ? t('notNumbers') : error} bind:value={() => text, enter} />
</div>
