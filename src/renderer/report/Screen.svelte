<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import FileCode from '@lucide/svelte/icons/file-code';
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import Sheet from '@lucide/svelte/icons/sheet';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import { problemsOf, type Problem } from '@core/base/errors';
  import { locale, say } from '../locales/language.svelte';
  import { t } from '../locales/report';
  import { navigation, type RouteOf } from '../navigation.svelte';
  import { Button, EmptyState, PageHeader, Problems, Segmented, Select, toasts } from '../ui';
  import LetterheadFields from './LetterheadFields.svelte';
  import { reportOf, type Format, type Preview } from './source';

  let { runId, search }: RouteOf<'report'> = $props();

  const languages = [
    { value: 'de', label: 'Deutsch' },
    { value: 'en', label: 'English' },
  ] as const;
  let language = $derived(locale.language);
  let caseIndex = $state<number>();
  let preview = $state.raw<Preview>();
  let problems = $state.raw<Problem[]>([]);
  let busy = $state(false);
  let refused = $state(false);
  /** Counts the changes to the letterhead, each once the typing pauses. */
  let edition = $state(0);
  let timer: ReturnType<typeof setTimeout>;
  const report = $derived(reportOf({ runId, search }));

  $effect(() => {
    let current = true;
    void edition;
    report.preview(language, caseIndex).then(
      (made) => current && ([preview, problems] = [made, []]),
      (error: unknown) => current && ([preview, problems] = [undefined, problemsOf(error)]),
    );
    return () => (current = false);
  });

  function refreshSoon() {
    clearTimeout(timer);
    timer = setTimeout(() => edition++, 300);
  }

  async function save(format: Format) {
    const isPage = format === 'pdf' || format === 'html';
    busy = true;
    const saving = report.save(format, language, isPage ? preview?.caseIndex : undefined);
    if (await saving.finally(() => (busy = false))) toasts.show(t('saved'));
  }
  const print = () => report.print(language, preview?.caseIndex);
  const disabled = $derived(busy || refused || !preview);
</script>

<div class="report">
  <div class="stack controls">
    <PageHeader title={t('title')} subtitle={preview?.name} />
    <Segmented label={t('language')} options={languages} bind:value={language} />
    {#if preview && preview.cases.length > 1}
      <Select
        label={t('case')}
        options={preview.cases.map((label, value) => ({ value, label: `${value + 1}: ${say(label)}` }))}
        value={caseIndex ?? preview.caseIndex}
        onchange={(chosen) => (caseIndex = chosen)}
      />
    {/if}
    <div class="buttons">
      <Button variant="primary" icon={FileDown} {disabled} onclick={() => save('pdf')}>{t('pdf')}</Button>
      <Button icon={FileCode} {disabled} onclick={() => save('html')}>{t('html')}</Button>
      <Button icon={Printer} {disabled} onclick={print}>{t('print')}</Button>
    </div>
    <LetterheadFields subject={report.subject} bind:refused onstored={refreshSoon} />
    <div class="buttons">
      <h2 class="muted small">{t('tables')}</h2>
      <Button icon={Sheet} {disabled} onclick={() => save('xlsx')}>{t('xlsx')}</Button>
      <Button icon={Sheet} {disabled} onclick={() => save('csv')}>
        {t(search === undefined ? 'csv' : 'candidates')}
      </Button>
    </div>
    <div class="buttons last">
      <Button variant="ghost" icon={ArrowLeft} onclick={() => navigation.go(report.results)}>
        {t('results')}
      </Button>
    </div>
  </div>

  {#if preview}
    <!-- Without allow-scripts, nothing in the page can run. -->
    <iframe title={t('preview')} sandbox="allow-same-origin" srcdoc={preview.page}></iframe>
  {:else if problems.length > 0}
    <EmptyState icon={TriangleAlert} title={t('unavailable')}><Problems {problems} /></EmptyState>
  {:else}
    <p class="muted" role="status">{t('making')}</p>
  {/if}
</div>

<style>
  .report {
    display: grid;
    grid-template-columns: 290px minmax(0, 1fr);
    height: 100%;
  }
  .controls {
    gap: var(--space-4);
    overflow-y: auto;
    padding: var(--space-4) var(--space-5);
    border-right: 1px solid var(--border);
    overflow-wrap: anywhere;
  }
  .buttons {
    display: grid;
    gap: var(--space-2);
  }
  .buttons :global(button) {
    justify-content: start;
  }
  .last {
    margin-top: auto;
  }
  h2 {
    font-weight: 500;
  }
  iframe {
    width: 100%;
    height: 100%;
    border: 0;
  }
  p {
    place-self: center;
  }
</style>
