<!-- @component What a run was computed from, as it stood then. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import { depthOf, lengthOf, widthOf } from '@core/mechanics/grid';
  import { sizeText } from '@core/report/plots/dimension';
  import { assumptionsOf } from '@core/results/as-entered';
  import type { Run } from '@core/results/run';
  import { describeStudy } from '@core/study/describe';
  import { api } from '../api.svelte';
  import { t as archiveWords } from '../locales/archive';
  import { locale, say } from '../locales/language.svelte';
  import { formatNumber, formatTime } from '../locales/numbers';
  import { t } from '../locales/results';
  import { archive } from '../runs/archive.svelte';
  import { Badge, Button, Card, Symbol } from '../ui';

  let { run, caseIndex }: { run: Run; caseIndex: number } = $props();
  const { mesh, loading } = $derived(run.cases[caseIndex].layout);
  const assumptions = $derived(assumptionsOf(run)[caseIndex]);
  const inputs = $derived(describeStudy(run.study));
  const groups = $derived([...new Set(inputs.map(({ group }) => say(group)))]);
  const notes = $derived(archive.studyOf(run)?.notes);

  function saveStudy() {
    const bytes = new TextEncoder().encode(`${JSON.stringify(run.study, null, 2)}\n`);
    return api.app.saveFile({ name: `${run.name}.json`, bytes });
  }
</script>

<div class="columns">
  <Card title={t('inputs')}>
    {#snippet actions()}<Button small icon={FileDown} onclick={saveStudy}>{t('saveStudy')}</Button>{/snippet}
    {#each groups as group (group)}
      <h3>{group}</h3>
      <dl class="facts">
        {#each inputs.filter((input) => say(input.group) === group) as { path, name, value, typeset, assumed } (path)}
          <dt>{say(name)}</dt>
          <dd>
            {#if typeset}<Symbol text={say(typeset)} />{:else}{say(value)}{/if}
            {#if assumed}<Badge>{t('assumed')}</Badge>{/if}
          </dd>
        {/each}
      </dl>
    {/each}
  </Card>
  <div class="stack">
    <Card title={t('record')}>
      <dl class="facts">
        <dt>{t('started')}</dt>
        <dd>{formatTime(run.startedAt)}</dd>
        <dt>{t('version')}</dt>
        <dd>{t('versions', { app: run.appVersion, model: run.modelVersion })}</dd>
        <dt>{t('section')}</dt>
        <dd>{sizeText(widthOf(mesh), locale.language)} × {sizeText(depthOf(mesh), locale.language)} mm</dd>
        <dt>
          {t(loading.kind === 'member' ? 'length' : loading.kind === 'tension' ? 'freeLength' : 'span')}
        </dt>
        <dd>{formatNumber(lengthOf(mesh))} mm</dd>
      </dl>
    </Card>
    {#if notes}<Card title={archiveWords('notes')}><p class="notes">{notes}</p></Card>{/if}
    <Card title={t('assumptions')} subtitle={t('assumptionsNote')}>
      <dl class="facts">
        {#each assumptions as { name, value }, i (i)}
          <dt>{say(name)}</dt>
          <dd>{say(value)}</dd>
        {/each}
      </dl>
    </Card>
  </div>
</div>

<style>
  .columns {
    display: grid;
    grid-template-columns: 3fr 2fr;
    align-items: start;
    gap: var(--space-3);
  }
  .facts {
    grid-template-columns: 1fr 1fr;
    font-variant-numeric: normal;
  }
  h3 {
    padding-top: var(--space-3);
    border-top: 1px solid var(--border);
  }
  .notes {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
