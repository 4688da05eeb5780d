/** The depths that were simulated for equation 46, mm. */
export const simulatedDepths: [number, number] = [300, 1800];

/**
 * The 5 % quantile at a depth in mm over that at 600 mm, at a span of 18 depths: Blaß et al. 2009, equation 46.
 * The report takes the value at 1,800 mm as the limit; past it, the parabola would rise again.
 */
export function depthFactor(depth: number): number {
  const held = Math.min(depth, simulatedDepths[1]);
  return 1.19 - 3.73e-4 * held + 1.04e-7 * held ** 2;
}
