<script lang="ts">
  import type { Run } from '@core/results/run';
  import KnotYield from './KnotYield.svelte';
  import LaminatingEffect from './LaminatingEffect.svelte';
  import OwnFit from './OwnFit.svelte';
  import Prediction from './Prediction.svelte';
  import SizeFactors from './SizeFactors.svelte';

  let { run, caseIndex }: { run: Run; caseIndex: number } = $props();
</script>

<Prediction {run} {caseIndex} />
{#if run.study.product === 'glulam'}
  <OwnFit runs={[run]} />
{:else}
  <SizeFactors {run} />
  <KnotYield {run} />
  <LaminatingEffect {run} {caseIndex} />
{/if}
