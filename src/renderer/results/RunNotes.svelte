<!-- @component Whatever qualifies the figures: why a run failed, unsolved beams, inputs outside the model's range. -->
<script lang="ts">
  import { fieldName } from '@core/study/describe';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/results';
  import { Notice, Problems } from '../ui';
  import type { ShownCase } from './shown-case';
  import type { View } from './view.svelte';

  let { run, caseIndex, view }: ShownCase & { view: View } = $props();
  const unsolved = $derived(run.cases.reduce((sum, each) => sum + each.unsolved, 0));

  function showUnsolved() {
    if (run.cases[caseIndex].unsolved === 0)
      view.caseIndex = run.cases.findIndex((each) => each.unsolved > 0);
    view.filter = 'unsolved';
    view.tab = 'beams';
  }
</script>

<Problems problems={run.problems} />
{#if unsolved > 0}
  <Notice tone="warning">
    {t('unsolvedNote', { count: unsolved })}
    <button class="link" onclick={showUnsolved}>{t('showThem')}</button>
  </Notice>
{/if}
<Problems
  tone="warning"
  problems={run.cases[caseIndex].layout.warnings}
  nameOf={(place) => say(fieldName(place))}
/>
