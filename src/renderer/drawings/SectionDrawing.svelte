<!-- @component The section to scale, with its zones and any trapezoids. -->
<script lang="ts">
  import type { Layout, Trapezoid } from '@core/products/kit/product';
  import { sectionSvg } from '@core/report/plots/section';
  import { locale } from '../locales/language.svelte';

  interface Props {
    layout: Layout;
    trapezoids?: Trapezoid[];
    height?: number;
  }
  let { layout, trapezoids, height = 250 }: Props = $props();
  let width = $state(480);
</script>

<div bind:clientWidth={width}>
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- Markup has every value escaped -->
  {@html String(sectionSvg(layout, { width, height, trapezoids, language: locale.language }))}
</div>
