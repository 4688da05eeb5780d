import type { BeamColumns } from '../../results/beam';
import { withBeams } from '../../results/case-beams';
import { classCounts, classLimits, cumulativePoints } from '../../results/distribution';
import { html, type Content } from '../markup';
import type { Voice } from '../voice';
import { ink, legend, level, line, plot, px, seriesColour, swatch, upright } from './plot';

const size = { width: 316, height: 205 };

/** The histogram beside the cumulative curves, by failure type. The case must have a solved beam. */
export function distributionCharts(
  beams: BeamColumns,
  q05: number | null,
  title: string,
  voice: Voice,
): Content {
  const { word } = voice;
  const { all, wood, joint } = withBeams(undefined, beams).sorted;
  const limits = classLimits(all);
  const [woodShares, jointShares] = [wood, joint].map((sorted) =>
    classCounts(sorted, limits).map((count) => (100 * count) / all.length),
  );
  const totals = woodShares.map((share, i) => share + jointShares[i]);
  const axes = (shares: number[]) => ({
    x: { title, values: limits },
    y: { title: word('share'), values: shares },
  });

  const histogram = plot(voice, { label: word('histogram'), ...size, ...axes([0, ...totals]) }, (x, y) => {
    const bar = (i: number, from: number, to: number, series: number) =>
      to > from &&
      html`<path
        d="M${px(x(limits[i]) + 0.3)} ${px(y(from))}V${px(y(to))}H${px(x(limits[i + 1]) - 0.3)}V${px(y(from))}z"
        fill="${seriesColour(series)}"
      />`;
    return [
      totals.map((total, i) => [bar(i, 0, woodShares[i], 0), bar(i, woodShares[i], total, 1)]),
      q05 !== null && upright(q05, word('q05'), x, y),
    ];
  });
  const cumulative = plot(voice, { label: word('cumulative'), ...size, ...axes([0, 100]) }, (x, y) => [
    [wood, joint].map((sorted, series) => line(cumulativePoints(sorted, 200), x, y, seriesColour(series))),
    line(cumulativePoints(all, 200), x, y, ink),
    level(5, voice.percent(0.05), x, y),
  ]);
  return [
    html`<div class="pair">${histogram}${cumulative}</div>`,
    legend([
      [swatch(seriesColour(0)), word('inWood')],
      [swatch(seriesColour(1)), word('atJoint')],
      [html`<path d="M0 6h14" stroke="${ink}" stroke-width="1.6" />`, word('all')],
    ]),
  ];
}
