<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { StudyEntry } from '@core/results/run';
  import { t } from '../locales/archive';
  import { formatDate } from '../locales/numbers';
  import { navigation } from '../navigation.svelte';
  import { archive } from '../runs/archive.svelte';
  import { openStudy } from '../runs/commands';
  import RunStatus from '../runs/RunStatus.svelte';
  import { Badge, Menu } from '../ui';
  import { lastRun } from './last-result';
  import RunItem from './RunItem.svelte';
  import RunResult from './RunResult.svelte';
  import { studyMenu } from './study-menu';
  import StudyDetails from './StudyDetails.svelte';

  let { study }: { study: StudyEntry } = $props();
  const { name, runs } = $derived(study);
  const current = $derived.by(() => {
    const { route } = navigation;
    if ('runId' in route) return runs.some((run) => run.runId === route.runId);
    return 'studyId' in route && route.studyId === study.studyId;
  });
  const needsAttention = $derived(runs.some(({ status }) => status !== 'done' && status !== 'cancelled'));
  let chosen = $state<boolean>();
  const expanded = $derived(runs.length > 0 && (chosen ?? (current || needsAttention)));
  const last = $derived(lastRun(runs, archive.digests));
  const about = $derived(
    `${formatDate(last?.startedAt ?? study.updatedAt)} · ${t('runs', { count: runs.length })}`,
  );
  let editing = $state(false);
</script>

<div
  class="study"
  class:current
  role="row"
  aria-level="1"
  aria-expanded={runs.length > 0 ? expanded : undefined}
>
  <div class="cell" role="gridcell">
    <button
      data-expands
      class="expand muted"
      tabindex="-1"
      aria-label={t('runsOf', { name })}
      aria-expanded={expanded}
      disabled={runs.length === 0}
      onclick={() => (chosen = !expanded)}
    >
      <ChevronRight size={14} aria-hidden="true" />
    </button>
    <button
      data-stop
      class="open"
      title={[name, study.notes].join('\n').trim()}
      onclick={() => {
        chosen = undefined;
        openStudy(study);
      }}
    >
      <span class="name">{name}</span>
      {#if !expanded && last}<RunResult runId={last.runId} />{/if}
      <span class="about muted small figures">
        {about}
        {#if !expanded && last && last.status !== 'done'}<RunStatus status={last.status} />{/if}
        {#each study.tags as tag, i (i)}<Badge>{tag}</Badge>{/each}
      </span>
    </button>
  </div>
  <div role="gridcell">
    <span class="menu">
      <Menu
        small
        variant="ghost"
        tabindex={-1}
        label={t('actionsFor', { name })}
        items={studyMenu(study, () => (editing = true))}
      />
    </span>
    {#if editing}<StudyDetails {study} onclose={() => (editing = false)} />{/if}
  </div>
</div>
{#if expanded}
  <div class="runs" role="rowgroup">
    {#each runs as run (run.runId)}<RunItem {run} />{/each}
  </div>
{/if}

<style>
  .study {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    border-radius: var(--radius);
  }
  .cell {
    display: grid;
    grid-template-columns: 24px minmax(0, 1fr);
    border-radius: inherit;
  }
  .study:hover {
    background: var(--surface-sunken);
  }
  .expand {
    display: grid;
    place-items: center;
    height: 28px;
    border-radius: inherit;
  }
  .expand:disabled {
    visibility: hidden;
  }
  .expand[aria-expanded='true'] :global(svg) {
    rotate: 90deg;
  }
  .open {
    padding: 5px 0;
    border-radius: inherit;
  }
  .name {
    display: -webkit-box;
    overflow: hidden;
    font-size: 13px;
    font-weight: 500;
    line-height: 1.35;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .current .name {
    color: var(--accent);
  }
  .about {
    display: flex;
    overflow: hidden;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px var(--space-1);
  }
  .menu {
    display: flex;
    margin: 2px;
  }
  .study:not(:hover, :focus-within, .current) .menu {
    opacity: 0;
  }
  .runs {
    margin: 2px 0 var(--space-1) 11px;
    padding-left: var(--space-1);
    border-left: 1px solid var(--border);
  }
</style>
