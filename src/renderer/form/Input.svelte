<!-- @component The control for one field of the form around it, with its name, unit, error and warning. -->
<script lang="ts">
  import type { FieldSpec } from '@core/products/kit/field';
  import { trailOf } from '@core/products/kit/field-path';
  import { fieldOf } from '@core/study/describe/names';
  import { t } from '../locales/setup';
  import Control from './Control.svelte';
  import { labelOf, messageAt, useForm } from './form';

  interface Props {
    path: string;
    label?: string;
    /** Where it depends on another field. */
    unit?: string;
    hideLabel?: boolean;
    hint?: string;
    warning?: string;
    /** What holds while the field is empty, where that is more than its default. */
    placeholder?: string | number;
  }
  let { path, label, unit, hideLabel, hint, warning: given, placeholder }: Props = $props();
  const form = useForm();
  const spec = $derived(fieldOf(path, form.root) as FieldSpec);
  const name = $derived(labelOf(spec));
  const assumed = $derived(trailOf(path, form.root).some((each) => each.assumed));
  const warning = $derived(messageAt(form.warnings, path) ?? given);
</script>

<div data-place={path} class:warned={warning}>
  <Control
    spec={unit ? { ...spec, unit } : spec}
    label={label ?? (assumed ? t('assumedField', { name }) : name)}
    {hideLabel}
    hint={warning ?? form.note?.(path) ?? hint}
    error={messageAt(form.errors, path)}
    fallback={placeholder ?? form.fallback?.(path)}
    value={form.get(path)}
    onchange={(value) => form.set(path, value)}
  />
</div>

<style>
  div {
    min-width: 0;
  }
  .warned :global(.field p:not(.error)) {
    color: var(--warning);
  }
</style>
