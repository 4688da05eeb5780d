<!-- @component How much a study will compute and how long that takes on this machine. -->
<script lang="ts">
  import { api } from '../api.svelte';
  import { formatDuration, formatNumber } from '../locales/numbers';
  import { t } from '../locales/setup';
  import { Stat } from '../ui';
  import { useEditor } from './editor.svelte';

  const editor = useEditor();
  const { plan } = $derived(editor);
  const pauseInTyping = 300;
  let seconds = $state<number>();

  $effect(() => {
    if (!plan) return;
    let wanted = true;
    const { study } = plan;
    const timer = setTimeout(async () => {
      const estimate = await api.runs.estimate({ study });
      if (wanted) seconds = estimate.seconds;
    }, pauseInTyping);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  });

  const bounded = $derived(plan?.study.precision !== undefined);
  const time = $derived.by(() => {
    if (!plan) return '–';
    if (seconds === undefined) return '…';
    return `≈\u00a0${formatDuration(Number(seconds.toPrecision(2)))}`;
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
