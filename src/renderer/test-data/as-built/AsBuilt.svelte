<script lang="ts">
  import { knownLamellaeOf, proposedBeam, proposedThickness } from '@core/data-sets/as-built';
  import type { DataSet } from '@core/data-sets/data-set';
  import { moistureNotes } from '@core/data-sets/series';
  import { planStudy } from '@core/study/study';
  import { attempt } from '../../data-sets/attempt';
  import Places from '../../data-sets/Places.svelte';
  import SideView from '../../data-sets/SideView.svelte';
  import { say } from '../../locales/language.svelte';
  import { t } from '../../locales/test-data';
  import { navigation } from '../../navigation.svelte';
  import Histogram from '../../results/distribution/Histogram.svelte';
  import Headline from '../../runs/Headline.svelte';
  import { liveCase } from '../../runs/live-case.svelte';
  import { Button, Card, Problems, ProgressBar } from '../../ui';
  import StudyStart from '../simulation/StudyStart.svelte';

  let { dataSet }: { dataSet: DataSet } = $props();
  const { value: known, problems } = $derived(attempt(() => knownLamellaeOf(dataSet)));
  let runId = $state<number>();
  const live = liveCase(() => runId);
  const { shown } = $derived(live);
</script>

<Problems problems={[...problems, ...live.problems, ...(shown?.run.problems ?? [])]} />
{#if shown}
  {@const { run } = shown}
  <div class="row">
    <Button onclick={() => (runId = undefined)}>{t('changeBeam')}</Button>
    <Button onclick={() => navigation.go({ screen: 'results', runId: run.runId })}>{t('allResults')}</Button>
  </div>
  {#if run.status === 'running'}<ProgressBar
      value={run.beamsDone / run.beamsPlanned}
      label={t('simulate')}
    />{/if}
  <Headline study={run.study} result={run.cases[shown.caseIndex]} />
  <Places {...shown} />
  {#if shown.beams.sorted.all.length > 0}<Histogram {...shown} />{/if}
{/if}
{#if known}
  <div hidden={!!shown}>
    <Card
      title={t('knownLamellae', { count: known.length })}
      subtitle={[t('restDrawn'), ...moistureNotes(dataSet).map((note) => `${say(note)}.`)].join(' ')}
    >
      <StudyStart
        name={dataSet.name}
        fields={{ knownLamellae: known }}
        {...proposedBeam(dataSet)}
        lamellaThickness={proposedThickness}
        onstarted={(started) => (runId = started)}
      >
        {#snippet children(study)}<SideView layout={planStudy(study).cases[0].layout} {known} />{/snippet}
      </StudyStart>
    </Card>
  </div>
{/if}
