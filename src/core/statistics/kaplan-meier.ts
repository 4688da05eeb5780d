/** A failure on the estimated distribution function, which rises there from `before` to `after`. */
export interface Step {
  value: number;
  before: number;
  after: number;
}

/** Indices by rising value. A piece that survived a load outlasts one that broke at it. */
export const failureOrder = (values: readonly number[], censored: readonly boolean[]): number[] =>
  values
    .map((_, i) => i)
    .sort((a, b) => values[a] - values[b] || Number(censored[a] ?? 0) - Number(censored[b] ?? 0));

/** The distribution function of values of which some are only lower bounds (Kaplan and Meier 1958). */
export function kaplanMeier(values: readonly number[], censored: readonly boolean[] = []): Step[] {
  let survival = 1;
  return failureOrder(values, censored).flatMap((index, rank) => {
    if (censored[index]) return [];
    const before = 1 - survival;
    survival *= 1 - 1 / (values.length - rank);
    return { value: values[index], before, after: 1 - survival };
  });
}

/** Where a failure stands on probability paper; (i − ½) / n when nothing is censored. */
export const plottingPosition = ({ before, after }: Step): number => (before + after) / 2;

/**
 * A quantile of `n` values by linear interpolation between their failures, which is the empirical quantile when
 * nothing is censored. Null where too few pieces broke to reach it.
 */
export function censoredQuantile(steps: Step[], n: number, share: number): number | null {
  const position = (step: Step) => (n * step.after - 1) / (n - 1);
  const above = steps.findIndex((step) => position(step) >= share - 1e-12);
  if (above < 0) return null;
  if (above === 0) return steps[0].value;
  const [low, high] = [steps[above - 1], steps[above]];
  return low.value + ((share - position(low)) / (position(high) - position(low))) * (high.value - low.value);
}
