/** Moves labels on a line so that they keep their order, stand `spacing` apart, and stay near their own places. */
export function spreadLabels(wanted: number[], spacing: number, low: number, high: number): number[] {
  const step = Math.min(spacing, (high - low) / Math.max(wanted.length - 1, 1));
  const order = wanted.map((_, label) => label).sort((a, b) => wanted[a] - wanted[b]);
  const groups: { labels: number[]; sum: number }[] = [];
  const startOf = ({ labels, sum }: (typeof groups)[number]) => {
    const length = step * (labels.length - 1);
    return Math.max(low, Math.min(sum / labels.length - length / 2, high - length));
  };
  for (const label of order) {
    let group = { labels: [label], sum: wanted[label] };
    for (let last = groups.at(-1); last && startOf(last) + step * last.labels.length > startOf(group);) {
      group = { labels: [...last.labels, ...group.labels], sum: last.sum + group.sum };
      groups.pop();
      last = groups.at(-1);
    }
    groups.push(group);
  }
  const places = [...wanted];
  for (const group of groups) group.labels.forEach((label, i) => (places[label] = startOf(group) + i * step));
  return places;
}
