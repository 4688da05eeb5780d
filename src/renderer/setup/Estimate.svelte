<!-- @component How much a study will compute and how long that takes on this machine. -->
<script lang="ts">
  import { InputError } from '@core/errors';
  import { api } from '../api.svelte';
  import { formatDuration, formatNumber } from '../locales/numbers';
  import { t } from '../locales/setup';
  import { Stat } from '../ui';
  import type { Draft } from './draft';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  const { plan, study } = $derived(editor);
  const pauseInTyping = 500;
  let answer = $state.raw<{ study: Draft; seconds?: number }>();
  let asking = $state(false);

  /** One question at a time: each has the main process test a few beams. */
  async function ask(asked: Draft) {
    asking = true;
    try {
      answer = { study: asked, seconds: (await api.runs.estimate({ study: asked })).seconds };
    } catch (error) {
      answer = { study: asked };
      if (!(error instanceof InputError)) throw error;
      editor.refused = { study: asked, problems: error.problems };
    } finally {
      asking = false;
    }
  }

  $effect(() => {
    if (!plan || asking || answer?.study === study) return;
    const timer = setTimeout(ask, pauseInTyping, study);
    return () => clearTimeout(timer);
  });

  const bounded = $derived(plan?.study.precision !== undefined);
  const time = $derived.by(() => {
    if (plan && answer?.study !== study) return '…';
    if (!plan || answer?.seconds === undefined) return '–';
    return answer.seconds < 1
      ? '< 1\u00a0s'
      : `≈\u00a0${formatDuration(Number(answer.seconds.toPrecision(2)))}`;
  });
</script>

<div>
  <Stat label={t('cases')} value={formatNumber(plan?.cases.length)} />
  <Stat
    label={t(bounded ? 'beamsAtMost' : 'beamsInAll')}
    value={formatNumber(plan && plan.cases.length * plan.study.beams)}
  />
  <Stat label={t(bounded ? 'timeAtMost' : 'time')} value={time} />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: 2fr 3fr 4fr;
    gap: var(--space-2);
  }
</style>
