<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { t } from '../locales/start';
  import { chooseFile } from '../runs/commands';
  import { Button } from '../ui';
  import Examples from './Examples.svelte';
  import QuestionRow from './QuestionRow.svelte';
  import { questions } from './questions';
  import RecentRuns from './RecentRuns.svelte';
  import Unsaved from './Unsaved.svelte';
</script>

<div class="page">
  <header>
    <h1>{t('title')}</h1>
    <p class="muted">{t('subtitle')}</p>
  </header>
  <Unsaved />
  <ul class="bare" aria-label={t('title')}>
    {#each questions() as question, at (at)}<QuestionRow {question} />{/each}
  </ul>
  <RecentRuns />
  <Examples />
  <div class="row"><Button icon={FolderOpen} onclick={chooseFile}>{t('open')}</Button></div>
</div>

<style>
  .page {
    max-width: 1100px;
  }
  h1 {
    margin-bottom: var(--space-1);
    font-size: 22px;
  }
  ul {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--surface);
  }
</style>
