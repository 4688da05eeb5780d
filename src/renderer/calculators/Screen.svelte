<script lang="ts">
  import { calculators } from '@core/formulas/calculators';
  import type { RouteOf } from '../navigation.svelte';
  import CalculatorList from './CalculatorList.svelte';
  import { entries } from './entries.svelte';
  import Sheet from './Sheet.svelte';

  let { id }: RouteOf<'calculators'> = $props();
  const shown = $derived(id && calculators.has(id) ? id : entries.last);
  const calculator = $derived(calculators.get(shown));

  $effect(() => {
    entries.last = shown;
  });
</script>

<div class="calculators">
  <CalculatorList {shown} />
  {#key shown}
    <div class="sheet">
      {#if calculator}<Sheet {calculator} bind:entered={entries.values[shown]} />{/if}
    </div>
  {/key}
</div>

<style>
  .calculators {
    display: grid;
    grid-template: minmax(0, 1fr) / 264px minmax(0, 1fr);
    height: 100%;
  }
  .sheet {
    position: relative;
    overflow: auto;
  }
  @media print {
    .calculators {
      display: block;
      height: auto;
    }
    .sheet {
      overflow: visible;
    }
  }
</style>
