<!-- @component The studies of the publications, shut until they are wanted. -->
<script lang="ts">
  import { productNames } from '@core/products';
  import { commonSchema } from '@core/study/common';
  import { examples } from '@core/study/examples';
  import Fold from '../form/Fold.svelte';
  import { say } from '../locales/language.svelte';
  import { productViews } from '../products';
  import ExampleCard from './ExampleCard.svelte';

  const read = examples.map((example) => ({ example, common: commonSchema.loose().parse(example.study) }));
</script>

<div class="stack">
  {#each productNames as product (product)}
    <Fold title={say(productViews[product].examples)}>
      <div class="grid">
        {#each read.filter(({ common }) => common.product === product) as each (each.example.file)}
          <ExampleCard {...each} />
        {/each}
      </div>
    </Fold>
  {/each}
</div>

<style>
  .grid {
    grid-template-columns: repeat(auto-fill, minmax(310px, 1fr));
  }
</style>
