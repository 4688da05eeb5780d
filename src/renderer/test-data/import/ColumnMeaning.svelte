<!-- @component What a column means and its unit, under its header in the preview. -->
<script lang="ts">
  import type { Column, DataSet } from '@core/data-sets/data-set';
  import type { ImportOptions } from '@core/data-sets/options';
  import { quantities, quantitiesOf, type Quantity } from '@core/data-sets/quantities';
  import { unitsOf } from '@core/tables/units';
  import { say } from '../../locales/language.svelte';
  import { t } from '../../locales/test-data';
  import { Select } from '../../ui';

  interface Props {
    column: Column;
    dataSet: DataSet;
    options: ImportOptions;
    onchange: (changes: ImportOptions) => void;
  }
  let { column, dataSet, options, onchange }: Props = $props();
  const { name, quantity } = $derived(column);
  const dimension = $derived(quantity && quantities[quantity].dimension);

  /** The column that had this meaning gives it up, and the units of both are found anew. */
  function mean(meaning: Quantity | 'other') {
    const rival = dataSet.columns.find((other) => other.quantity === meaning)?.name ?? name;
    onchange({
      map: { ...options.map, [rival]: 'other', [name]: meaning },
      units: Object.fromEntries(
        Object.entries(options.units ?? {}).filter(([key]) => key !== name && key !== rival),
      ),
      ...((meaning === 'censored' || quantity === 'censored') && { censoredValues: undefined }),
      ...(quantity === 'id' && { mergeRows: undefined }),
    });
  }
</script>

<div class:mapped={quantity}>
  <Select
    hideLabel
    label={t('meaningOf', { name })}
    value={quantity ?? 'other'}
    options={[
      { value: 'other' as const, label: t('other') },
      ...quantitiesOf(dataSet.kind).map((value) => ({ value, label: say(quantities[value].name) })),
    ]}
    onchange={mean}
  />
  {#if dimension && column.type === 'number'}
    <Select
      hideLabel
      label={t('unitOf', { name })}
      value={column.unit ?? ''}
      options={Object.keys(unitsOf(dimension)).map((value) => ({
        value,
        label: value === 'fraction' ? t('fraction') : value,
      }))}
      onchange={(unit) => onchange({ units: { ...options.units, [name]: unit } })}
    />
  {/if}
</div>

<style>
  div {
    display: grid;
    gap: var(--space-1);
    width: 100%;
    min-width: 136px;
    margin-top: var(--space-1);
    contain: inline-size;
    grid-template-columns: minmax(0, 1fr);
  }
  div :global(select) {
    padding-inline: 4px 0;
    color: var(--text);
    font-size: var(--text-small);
    text-overflow: ellipsis;
  }
  .mapped :global(select) {
    border-color: var(--accent);
  }
</style>
