<!-- @component The load-deflection curve, drawn as far as the test has been played. Dragging on it scrubs. -->
<script lang="ts">
  import type { Chart as Plot, ChartEvent } from 'chart.js';
  import { axis, Chart, colour, curve, dots, type ChartConfig } from '../charts';
  import { t } from '../locales/inspector';
  import { crackColour } from '../scene/paint';
  import type { Inspection } from './inspection.svelte';
  import { pathOf, timeAt } from './playback';

  let { inspection }: { inspection: Inspection } = $props();
  const { beam, legs, moment, time, cracks } = $derived(inspection);
  const isTension = $derived(beam.layout.loading.kind === 'tension');
  const point = ({ deflection, load }: { deflection: number; load: number }) => ({
    x: deflection,
    y: load / 1000,
  });
  const path = $derived(pathOf(legs));
  const firstYield = $derived(beam.frames.find((frame) => frame.event === 'yield'));

  const upTo = (largest: number) => ({
    min: 0,
    max: 1.08 * largest,
    ticks: { includeBounds: false, maxRotation: 0, maxTicksLimit: 7 },
  });

  function scrub({ x, type, native }: ChartEvent, _: unknown, { scales }: Plot) {
    if (x === null || (type !== 'click' && (native as MouseEvent).buttons !== 1)) return;
    inspection.seek(timeAt(legs, scales.x.getValueForPixel(x) ?? 0));
  }

  const config: ChartConfig = $derived({
    type: 'scatter',
    data: {
      datasets: [
        dots(t('crack'), cracks.map(point), crackColour, { pointRadius: 3.5 }),
        dots(firstYield ? t('firstYield') : '', firstYield ? [point(firstYield)] : [], colour('text'), {
          pointStyle: 'rectRot',
          pointRadius: 4,
        }),
        dots('', [point(moment)], colour('surface'), {
          pointRadius: 6,
          borderWidth: 2,
          borderColor: colour('accent'),
        }),
        curve('', [...path.filter((corner) => corner.time <= time), moment].map(point), colour('accent')),
        curve('', path.map(point), colour('border-strong'), { borderWidth: 1.5 }),
      ],
    },
    options: {
      onClick: scrub,
      onHover: scrub,
      scales: {
        x: axis(t(isTension ? 'elongationAxis' : 'deflectionAxis'), {
          ...upTo(Math.max(...beam.outcome.cracks.map((crack) => crack.deflection))),
        }),
        y: axis(t('loadAxis'), upTo(beam.outcome.largestLoad / 1000)),
      },
      plugins: { legend: { labels: { padding: 8 }, onClick: () => {} } },
    },
  });
</script>

<Chart {config} label={t('curve', { isTension })} height="100%" />
