<script lang="ts">
  import Box from '@lucide/svelte/icons/box';
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import FileText from '@lucide/svelte/icons/file-text';
  import GitCompareArrows from '@lucide/svelte/icons/git-compare-arrows';
  import { t as archiveWords } from '../locales/archive';
  import { formatDuration, formatTime } from '../locales/numbers';
  import { t } from '../locales/results';
  import { navigation } from '../navigation.svelte';
  import { archive } from '../runs/archive.svelte';
  import { compareRuns, exportStudy, nameOfCopy } from '../runs/commands';
  import { openBeam, type ShownCase } from '../runs/shown-case';
  import { Button, Menu, PageHeader } from '../ui';

  let { run, caseIndex }: ShownCase = $props();
  const { runId } = $derived(run);
  const { landmarks } = $derived(run.cases[caseIndex]);
  const subtitle = $derived(
    t(run.status === 'running' ? 'subtitleRunning' : 'subtitle', {
      runId,
      time: formatTime(run.startedAt),
      beams: run.beamsDone,
      duration: formatDuration(run.seconds),
    }),
  );

  const title = $derived(archive.studyOf(run)?.name ?? run.name);

  function vary() {
    navigation.go({ screen: 'setup', draft: { ...run.study, name: nameOfCopy(title) } });
  }
</script>

<PageHeader
  {title}
  subtitle={title === run.name ? subtitle : `${subtitle} · ${t('ranAs', { name: run.name })}`}
>
  <Button
    variant="primary"
    icon={Box}
    disabled={!landmarks}
    onclick={() => landmarks && openBeam(run, caseIndex, landmarks.weakest)}
  >
    {t('weakestBeam')}
  </Button>
  <Button icon={FileText} onclick={() => navigation.go({ screen: 'report', runId })}>{t('report')}</Button>
  <Menu
    label={t('more')}
    items={[
      { label: t('vary'), icon: Copy, run: vary },
      { label: archiveWords('compare'), icon: GitCompareArrows, run: () => compareRuns([run]) },
      { label: archiveWords('export'), icon: Download, run: () => exportStudy({ ...run, name: title }) },
    ]}
  />
</PageHeader>
