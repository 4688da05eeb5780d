<script lang="ts">
  import { untrack } from 'svelte';
  import { provideForm } from '../form/form';
  import Restored from '../form/Restored.svelte';
  import { helpFollows } from '../help-topic.svelte';
  import Actions from './Actions.svelte';
  import BeamsCard from './BeamsCard.svelte';
  import SweepsCard from './cases/SweepsCard.svelte';
  import VariantBar from './cases/VariantBar.svelte';
  import VariantsCard from './cases/VariantsCard.svelte';
  import type { StudyEditor } from './editor.svelte';
  import Preview from './Preview.svelte';
  import StudyCard from './StudyCard.svelte';
  import TestCard from './TestCard.svelte';

  let { editor, studyId }: { editor: StudyEditor; studyId?: number } = $props();
  provideForm(untrack(() => editor));
  helpFollows(() => editor.draft);
</script>

<div class="page">
  <Actions {studyId} />
  <div class="columns">
    <div class="stack">
      <Restored edited={editor.edited} />
      {#if editor.variant}<VariantBar />{/if}
      {#key editor.variant && editor.chosenVariant}
        <div class="stack form">
          {#if !editor.variant}<StudyCard />{/if}
          {#each editor.view.cards as Card (Card)}<Card />{/each}
          <TestCard />
          {#if !editor.variant}
            <SweepsCard />
            <VariantsCard />
            <BeamsCard />
          {/if}
          <editor.view.ModelCard />
        </div>
      {/key}
    </div>
    <Preview />
  </div>
</div>

<style>
  .page {
    height: 100%;
    padding-bottom: 0;
  }
  .columns {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1.2fr) minmax(0, 1fr);
    gap: var(--space-3);
    min-height: 0;
  }
  .form {
    position: relative;
    overflow-y: auto;
    padding: 0 var(--space-1) var(--space-4) 0;
  }
</style>
