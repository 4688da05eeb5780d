<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Sheet from '@lucide/svelte/icons/sheet';
  import Zap from '@lucide/svelte/icons/zap';
  import { tallyOf } from '@core/validation/report';
  import { partNames } from '@core/validation/wording';
  import { api } from '../api.svelte';
  import { say } from '../locales/language.svelte';
  import { formatDuration } from '../locales/numbers';
  import { t } from '../locales/validation';
  import { Button, Card, PageHeader } from '../ui';
  import { citation, provenance } from './provenance';
  import { spreadsheetOf } from './spreadsheet';
  import { validation, type Report } from './state.svelte';
  import Tally from './Tally.svelte';

  let { reports }: { reports: Report[] } = $props();
  const busy = $derived(validation.running !== null);
  const seconds = $derived(reports.reduce((sum, report) => sum + report.seconds, 0));
</script>

<div class="page">
  <PageHeader title={t('validation')} subtitle={t('about')}>
    <Button
      icon={Sheet}
      label={t('saveTable')}
      onclick={() => api.reports.saveTable(spreadsheetOf(reports))}
    />
    <Button
      icon={Play}
      disabled={busy}
      title={t('took', { time: formatDuration(seconds) })}
      onclick={() => validation.rerun({})}
    >
      {t('rerunAll')}
    </Button>
    <Button icon={Zap} variant="primary" disabled={busy} onclick={() => validation.rerun({ quick: true })}>
      {t('rerunQuick')}
    </Button>
  </PageHeader>

  {#each ['simulations', 'tests'] as const as part (part)}
    {@const cases = reports.filter((report) => report.part === part)}
    <Card title={say(partNames[part])} subtitle={t(part)}>
      {#snippet actions()}<Tally tally={tallyOf(cases.flatMap(({ checks }) => checks))} />{/snippet}
      <table class="table" aria-label={say(partNames[part])}>
        <thead>
          <tr>
            <th scope="col" style:width="36%">{t('case')}</th>
            <th scope="col" style:width="19%">{t('source')}</th>
            <th scope="col" style:width="24%">{t('verdict')}</th>
            <th scope="col">{t('results')}</th>
          </tr>
        </thead>
        <tbody>
          {#each cases as report (report.id)}
            <tr>
              <th scope="row">
                <button type="button" class="link" onclick={() => (validation.shown = report.id)}>
                  {say(report.title)}
                </button>
              </th>
              <td class="small">{citation(report)}</td>
              <td><Tally tally={report.tally} /></td>
              <td class="muted small">{provenance(report)}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Card>
  {/each}
</div>

<style>
  .link {
    text-align: left;
  }
</style>
