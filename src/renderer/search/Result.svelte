<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import Trash from '@lucide/svelte/icons/trash';
  import { onMount } from 'svelte';
  import { problemsOf, type Problem } from '@core/base/errors';
  import { noSubstituteForTesting } from '@core/base/publications';
  import type { SearchResult } from '@core/search/result';
  import { answerOf, featured, methodOf, stepNames } from '@core/search/words';
  import type { SearchProgress } from '@main/search/conduct';
  import { api, on } from '../api.svelte';
  import { say } from '../locales/language.svelte';
  import { t as reportWords } from '../locales/report';
  import { t } from '../locales/search';
  import { navigation } from '../navigation.svelte';
  import { Button, Card, Menu, PageHeader, Problems, ProgressBar, toasts } from '../ui';
  import Candidates from './Candidates.svelte';
  import { changeSearch, removeSearch, runSearch } from './commands';
  import LayupCard from './LayupCard.svelte';

  let { name }: { name: string } = $props();
  let result = $state.raw<SearchResult>();
  let progress = $state.raw<SearchProgress | null>(null);
  let problems = $state.raw<Problem[]>([]);

  const load = () =>
    api.searches.get({ name }).then(
      (now) => ({ result, progress } = now),
      (error: unknown) => (problems = problemsOf(error)),
    );
  onMount(() => {
    void load();
    return on('search', (event) => {
      if (event.name !== name) return;
      if (event.hasMore) void load();
      else progress = event.progress;
    });
  });

  const saving = (format: Parameters<typeof api.searches.save>[0]['format']) => ({
    label: t(format),
    run: async () => (await api.searches.save({ name, format })) && toasts.show(t('saved')),
  });
  const exports = $derived([
    { label: reportWords('withLetterhead'), run: () => navigation.go({ screen: 'report', search: name }) },
    saving('pdf'),
    saving('html'),
    { label: t('print'), run: () => api.searches.print({ name }) },
    ...(['xlsx', 'csv', 'json'] as const).map(saving),
  ]);
</script>

<div class="page">
  <PageHeader title={name} subtitle={result && t(result.search.split ? 'limit' : 'cheapest')}>
    <Button icon={Pencil} onclick={() => changeSearch(name)}>{t('change')}</Button>
    <Menu icon={FileDown} items={exports}>{t('export')}</Menu>
    <Button variant="ghost" icon={Trash} label={t('remove')} onclick={() => removeSearch(name)} />
  </PageHeader>
  {#if problems.length > 0}
    <Problems {problems} />
  {:else if result}
    <Card>
      {#if progress}
        <div class="row">
          <p class="answer">{say(stepNames[progress.step])}</p>
          <Button icon={Square} onclick={() => api.searches.cancel({ name })}>{t('cancel')}</Button>
        </div>
        <ProgressBar label={t('progress')} value={progress.share} />
      {:else}
        <div class="row">
          <p class="answer" role="status">{say(answerOf(result))}</p>
          {#if !result.done}
            <Button variant="primary" icon={Play} onclick={() => runSearch(name)}>{t('resume')}</Button>
          {/if}
        </div>
      {/if}
      <p class="muted small">{say(methodOf(result))} {say(noSubstituteForTesting)}</p>
    </Card>
    {#if featured(result).length > 0}
      <div class="grid">
        {#each featured(result) as { title, entry } (entry.index)}
          <LayupCard {name} search={result.search} title={say(title)} {entry} />
        {/each}
      </div>
    {/if}
    {#if result.entries.length > 0}<Candidates {name} {result} />{/if}
  {/if}
</div>

<style>
  .answer {
    flex: 1;
    font-size: var(--text-large);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .grid {
    --column: 320px;
  }
</style>
