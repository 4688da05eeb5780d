import { axis, curve, marker, type ChartConfig } from '../../charts';
import { formatNumber, formatPercent } from '../../locales/numbers';
import { t } from '../../locales/results';
import { cumulativePoints } from '@core/results/distribution';

export interface Sample {
  label: string;
  sorted: Float64Array;
  colour: string;
}

/** The samples' cumulative curves, a data set each, up to `top` percent. */
export function cumulativeChart(samples: Sample[], strengthTitle: string, top: number): ChartConfig {
  const datasets = samples.map(({ label, sorted, colour }) => {
    const points = cumulativePoints(sorted).filter(({ y }) => y <= top);
    return curve(points.length > 0 ? label : '', points, colour, { pointRadius: points.length < 30 ? 2 : 0 });
  });
  return {
    type: 'scatter',
    data: { datasets },
    options: {
      scales: { x: axis(strengthTitle), y: axis(t('shareAxis'), { min: 0, max: top }) },
      plugins: {
        annotation: { annotations: [marker('y', 5, formatPercent(0.05))] },
        tooltip: {
          callbacks: {
            title: () => '',
            label: ({ dataset, parsed: { x, y } }) =>
              `${dataset.label}: ${formatNumber(x, 1)} N/mm², ${formatNumber(y, 1)} %`,
          },
        },
      },
    },
  };
}
