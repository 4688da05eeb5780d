<script lang="ts">
  import type { Plot } from '@core/formulas/calculator/calculate';
  import { axis, Chart, colour, curve, dots, seriesColour, type ChartConfig } from '../charts';
  import { t } from '../locales/calculators';
  import { say } from '../locales/language.svelte';
  import { withUnit } from './naming';

  let { plot }: { plot: Plot } = $props();

  const config: ChartConfig = $derived.by(() => {
    const { points } = plot.curves[0];
    const [min, max] = [points[0].x, points[points.length - 1].x];
    const [low, high] = plot.valid ?? [null, null];
    const invalid = [
      { xMin: min, xMax: low ?? min },
      { xMin: high ?? max, xMax: max },
    ].filter(({ xMin, xMax }) => xMax > xMin);
    return {
      type: 'scatter',
      data: {
        datasets: [
          dots('', plot.marks, colour('text'), { pointRadius: 4.5, clip: false }),
          ...plot.curves.map((each, i) =>
            curve(say(each.label), each.points, seriesColour(i), { borderDash: [[], [6, 4], [2, 3]][i] }),
          ),
        ],
      },
      options: {
        scales: {
          x: axis(withUnit(plot.x), { min, max }),
          y: axis(withUnit({ ...plot.y, label: '' }), { grace: '5%' }),
        },
        plugins: {
          annotation: {
            annotations: invalid.map((side) => ({
              type: 'box',
              ...side,
              borderWidth: 0,
              backgroundColor: colour('warning', 0.1),
              drawTime: 'beforeDatasetsDraw',
            })),
          },
        },
      },
    };
  });
</script>

<Chart {config} label={t('plot', { y: say(plot.y.label), x: say(plot.x.label) })} height={250} />
