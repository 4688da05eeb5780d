<!-- @component The numbers of a sweep, typed as a list or as a range. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { maxCases } from '@core/study/common';
  import { rangeOf, valuesIn, type Range } from '../../form/number-list';
  import NumberList from '../../form/NumberList.svelte';
  import type { Scale } from '../../form/scale';
  import { t } from '../../locales/cases';
  import { formatExact } from '../../locales/numbers';
  import { NumberField } from '../../ui';

  interface Props {
    values: number[];
    scale: Scale;
    asRange: boolean;
    error?: string;
    onchange: (values: number[]) => void;
  }
  let { values, scale, asRange, error, onchange }: Props = $props();
  const shown = $derived(values.map(scale.show));
  const maxListed = 14;
  const summary = $derived(
    t('values', {
      count: shown.length,
      list: shown.slice(0, maxListed).map(formatExact).join(' · ') + (shown.length > maxListed ? ' …' : ''),
      unit: scale.unit ?? '',
    }),
  );

  /** Two sizes may round to the same number of lamellae. */
  const enter = (typed: number[]) => onchange([...new Set(typed.map(scale.store))]);

  /** The range stays as typed, although its values may end before `to`. */
  let range = $derived<Range>(asRange ? rangeOf(untrack(() => shown)) : {});
  const ends = ['from', 'to', 'step'] as const;

  function setEnd(end: keyof Range, value: number | null | undefined) {
    range = { ...range, [end]: value ?? undefined };
    enter(valuesIn(range, maxCases + 1));
  }
</script>

{#if asRange}
  <div class="grid" style:--column="90px">
    {#each ends as end (end)}
      <NumberField
        label={t(end)}
        unit={scale.unit}
        bind:value={() => range[end], (value) => setEnd(end, value)}
      />
    {/each}
  </div>
  <p class="small" style:color="var(--{error ? 'danger' : 'text-muted'})" aria-live="polite">
    {values.length === 0 ? t('noRange') : (error ?? summary)}
  </p>
{:else}
  <NumberList
    unit={scale.unit}
    label={t('valuesLabel')}
    hideLabel
    placeholder={t('listHint')}
    hint={summary}
    {error}
    values={shown}
    onchange={enter}
  />
{/if}
