<script lang="ts">
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import Play from '@lucide/svelte/icons/play';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { RunEntry } from '@core/results/run';
  import { t } from '../locales/archive';
  import { formatTime } from '../locales/numbers';
  import { navigation } from '../navigation.svelte';
  import { archive } from '../runs/archive.svelte';
  import { canResume, compareRuns, removeRun, resumeRun } from '../runs/commands';
  import RunStatus from '../runs/RunStatus.svelte';
  import { Button, Menu, ProgressBar } from '../ui';
  import RunResult from './RunResult.svelte';

  let { run }: { run: RunEntry } = $props();
  const { runId } = $derived(run);
  const { beamsDone, beamsPlanned } = $derived(archive.progressOf(runId) ?? run);
  const shown = $derived('runId' in navigation.route && navigation.route.runId === runId);
  const name = $derived(t('runNumber', { runId }));
</script>

<div class="run" class:shown role="row" aria-level="2">
  <div class="cell" role="gridcell">
    <button
      data-stop
      class="open small figures"
      aria-current={shown ? 'true' : undefined}
      onclick={() => navigation.go({ screen: 'results', runId })}
    >
      <span>{formatTime(run.startedAt)}</span>
      <RunResult {runId} />
      <span class="muted">{name} · {t('beams', { count: beamsDone })}</span>
    </button>
  </div>
  <span class="menu" role="gridcell">
    <Menu
      small
      variant="ghost"
      tabindex={-1}
      label={t('actionsFor', { name })}
      items={[
        ...(canResume(run) ? [{ label: t('resume'), icon: Play, run: () => resumeRun(runId) }] : []),
        { label: t('compare'), icon: GitCompareArrows, run: () => compareRuns([run]) },
        { label: t('deleteRun'), icon: Trash, danger: true, run: () => removeRun(run) },
      ]}
    />
  </span>
  {#if run.status === 'running'}
    <div class="state" role="gridcell"><ProgressBar label={name} value={beamsDone / beamsPlanned} /></div>
  {:else if canResume(run)}
    <div class="state row" role="gridcell">
      <RunStatus status={run.status} />
      <Button small tabindex={-1} icon={Play} onclick={() => resumeRun(runId)}>{t('resume')}</Button>
    </div>
  {/if}
</div>

<style>
  .run {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: center;
    border-radius: var(--radius);
  }
  .run:hover {
    background: var(--surface-sunken);
  }
  .run.shown {
    background: var(--accent-soft);
  }
  .cell,
  .open {
    display: grid;
    border-radius: inherit;
  }
  .open {
    padding: var(--space-1) var(--space-2);
  }
  .menu {
    display: flex;
    margin-right: 2px;
  }
  .run:not(:hover, :focus-within) .menu {
    opacity: 0;
  }
  .state {
    grid-column: 1 / -1;
    padding: 0 var(--space-2) 6px;
  }
</style>
