<!-- @component A run's 5 % quantile and class, where it has them. -->
<script lang="ts">
  import { t } from '../locales/archive';
  import { archive } from '../runs/archive.svelte';
  import { Symbol } from '../ui';
  import { resultText } from './last-result';

  let { runId }: { runId: number } = $props();
  const result = $derived(archive.digests.runs[runId]?.result);
</script>

{#if result}
  <span class="small figures" title={t('resultHint')}><Symbol text={resultText(result)} /></span>
{/if}

<style>
  span {
    display: block;
  }
</style>
