<script lang="ts">
  import { builtInGrades } from '@core/products/glulam/timber/grades/built-in';
  import type { Grade } from '@core/products/glulam/timber/grades/schema';
  import { api } from '../api.svelte';
  import { navigation, type RouteOf } from '../navigation.svelte';
  import DataSheetDialog from './DataSheetDialog.svelte';
  import GradeList from './GradeList.svelte';
  import GradeView from './GradeView.svelte';

  let { name }: RouteOf<'grades'> = $props();
  let own = $state.raw<Grade[]>();
  let asksForSheet = $state(false);
  const grades = $derived([...(own ?? []), ...builtInGrades]);
  const usualGrade = 'T14';
  const named = (wanted?: string) => grades.find((grade) => grade.name === wanted);
  const shown = $derived(named(name) ?? named(usualGrade) ?? grades[0]);

  /** Reads the user's grades afresh, and then shows one. */
  async function reload(next?: string) {
    own = await api.grades.list();
    if (next && navigation.route.screen === 'grades') navigation.replace({ screen: 'grades', name: next });
  }
  void reload();
</script>

{#if own}
  <div class="page">
    <GradeList
      {grades}
      chosen={shown.name}
      onsheet={() => (asksForSheet = true)}
      onchoose={(next) => navigation.replace({ screen: 'grades', name: next })}
    />
    {#key shown.name}
      <GradeView
        saved={shown}
        isOwn={own.includes(shown)}
        isTaken={(next) => named(next) !== undefined}
        {reload}
      />
    {/key}
  </div>
{/if}
{#if asksForSheet}<DataSheetDialog onclose={() => (asksForSheet = false)} onsaved={reload} />{/if}

<style>
  .page {
    display: grid;
    grid-template: minmax(0, 1fr) / 232px minmax(0, 1fr);
    max-width: 1720px;
    height: 100%;
    padding: var(--space-4) var(--space-4) 0;
  }
</style>
