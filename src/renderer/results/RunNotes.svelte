<!-- @component Whatever qualifies the figures: the run's warnings, as its reports list them. -->
<script lang="ts">
  import { runWarnings, type WarningKind } from '@core/results/run-warnings';
  import { fieldNameAmong, zoneCountOf } from '@core/study/describe/names';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/results';
  import { repeatRun } from '../runs/commands';
  import type { ShownCase } from '../runs/shown-case';
  import { Notice, Problems } from '../ui';
  import type { View } from './view.svelte';

  let { run, caseIndex, view }: ShownCase & { view: View } = $props();
  const warnings = $derived(runWarnings(run));
  const ofKind = (wanted: WarningKind) => warnings.filter(({ kind }) => kind === wanted);
  // Until the run is done, its progress bar says that beams are missing.
  const shownElsewhere: WarningKind[] = $derived([
    'stopped',
    'outdated',
    'unsolved',
    ...(run.status === 'done' ? [] : (['incomplete', 'sample'] as const)),
  ]);

  function showUnsolved(cases: number[]) {
    if (!cases.includes(caseIndex)) view.caseIndex = cases[0];
    view.filter = 'unsolved';
    view.tab = 'beams';
  }
</script>

<Problems problems={ofKind('stopped')} />
{#if run.outdated.length > 0}
  <Notice tone="warning">
    {ofKind('outdated')
      .map(({ message }) => say(message))
      .join(' ')}
    <button class="link" onclick={() => repeatRun(run.runId)}>{t('runAgain')}</button>
  </Notice>
{/if}
{#each ofKind('unsolved') as { message, cases }, i (i)}
  <Notice tone="warning">
    {say(message)}.
    <button class="link" onclick={() => showUnsolved(cases)}>{t('showThem')}</button>
  </Notice>
{/each}
<Problems
  tone="warning"
  problems={warnings.filter(({ kind }) => !shownElsewhere.includes(kind))}
  maxShown={Infinity}
  nameOf={(place) => say(fieldNameAmong(place, zoneCountOf(run.study)))}
/>
