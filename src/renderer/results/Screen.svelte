<script lang="ts">
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { onDestroy, untrack } from 'svelte';
  import { screeningNote } from '@core/results/screening-words';
  import { firstReaching } from '@core/results/verdicts';
  import { helpFollows } from '../help-topic.svelte';
  import { say } from '../locales/language.svelte';
  import { t } from '../locales/results';
  import type { RouteOf } from '../navigation.svelte';
  import { archive } from '../runs/archive.svelte';
  import Headline from '../runs/Headline.svelte';
  import { LiveRun } from '../runs/live-run.svelte';
  import { EmptyState, Problems } from '../ui';
  import CasePicker from './CasePicker.svelte';
  import ClassVerdict from './ClassVerdict.svelte';
  import MemberAnswer from './member/MemberAnswer.svelte';
  import MemberChecks from './member/MemberChecks.svelte';
  import RunHeader from './RunHeader.svelte';
  import RunNotes from './RunNotes.svelte';
  import RunProgress from './RunProgress.svelte';
  import Uncertainty from './Uncertainty.svelte';
  import { viewOf } from './view.svelte';
  import Views from './Views.svelte';

  const props: RouteOf<'results'> = $props();
  const { runId, caseIndex } = untrack(() => ({ ...props }));
  const view = viewOf(runId);
  view.caseIndex = caseIndex ?? view.caseIndex;

  // Where the study asks for a class, the case of interest is the first that reaches it.
  const live = new LiveRun(runId, (run) => view.caseIndex ?? firstReaching(run) ?? 0);
  const standing = $derived.by(() => {
    const entry = archive.runs.find((run) => run.runId === runId);
    return `${entry?.status} ${entry?.beamsDone}`;
  });
  $effect(() => {
    void [standing, view.caseIndex];
    live.refresh();
  });
  helpFollows(() => live.shown?.run.study);
  onDestroy(() => live.stop());
</script>

{#if live.shown}
  {@const { shown } = live}
  {@const screening = screeningNote(shown.run.study, [shown.run.cases[shown.caseIndex]])}
  <div class="page">
    <RunHeader {...shown} />
    <Problems problems={live.problems} />
    <RunProgress run={shown.run} />
    <RunNotes {...shown} {view} />
    {#if shown.run.study.targetClass}<ClassVerdict run={shown.run} caseIndex={shown.caseIndex} />{/if}
    {#if shown.run.cases.length > 1}
      <CasePicker cases={shown.run.cases} value={shown.caseIndex} onchange={(to) => (view.caseIndex = to)} />
    {/if}
    <MemberAnswer result={shown.run.cases[shown.caseIndex]} />
    <Headline study={shown.run.study} result={shown.run.cases[shown.caseIndex]} />
    {#if screening}<p class="muted small">{say(screening)}</p>{/if}
    <Uncertainty run={shown.run} result={shown.run.cases[shown.caseIndex]} />
    <MemberChecks result={shown.run.cases[shown.caseIndex]} />
    {#if !shown.run.study.targetClass}<ClassVerdict run={shown.run} caseIndex={shown.caseIndex} />{/if}
    <Views {shown} {view} />
  </div>
{:else if live.problems.length > 0}
  <EmptyState icon={TriangleAlert} title={t('unavailable')}><Problems problems={live.problems} /></EmptyState>
{/if}

<style>
  .page {
    gap: var(--space-3);
  }
</style>
