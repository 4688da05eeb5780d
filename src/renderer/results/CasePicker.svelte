<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { CaseResult } from '@core/results/run';
  import { caseLabel } from '@core/study/describe';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/results';
  import { Button, Select } from '../ui';

  let { cases, value, onchange }: { cases: CaseResult[]; value: number; onchange: (index: number) => void } =
    $props();
  const options = $derived(cases.map((each, index) => ({ value: index, label: say(caseLabel(each)) })));
</script>

<div class="picker">
  <span class="muted" aria-hidden="true">{t('case')}</span>
  <Select hideLabel label={t('case')} {options} {value} {onchange} />
  <Button
    icon={ChevronLeft}
    label={t('previousCase')}
    disabled={value === 0}
    onclick={() => onchange(value - 1)}
  />
  <Button
    icon={ChevronRight}
    label={t('nextCase')}
    disabled={value === cases.length - 1}
    onclick={() => onchange(value + 1)}
  />
</div>

<style>
  .picker {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  span {
    margin-right: var(--space-1);
    font-weight: 500;
  }
</style>
