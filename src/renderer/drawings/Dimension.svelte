<!-- @component A dimension line within a drawing. -->
<script lang="ts">
  import { dimension, type DimensionLine } from '@core/report/plots/dimension';
  import { locale } from '../locales/language.svelte';

  let line: DimensionLine = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- Markup has every value escaped -->
<g class="figures">{@html String(dimension(line, locale.language))}</g>
