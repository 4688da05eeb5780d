/**
 * µ: the edge stress of a combined section over that of a homogeneous one under the same moment (Blaß et al. 2009,
 * 4.4, by composite theory). `coreShare` is β, the core's part of the depth; `modulusRatio` is outer over core.
 */
export const combinedLayupFactor = (coreShare: number, modulusRatio: number): number =>
  1 / (1 - coreShare ** 3 * (1 - 1 / modulusRatio));

/** The same for any zones, given from the tension face up: the neutral axis may lie off centre. */
export function layupFactor(zones: { depth: number; modulus: number }[]): number {
  let [top, axial, first, second] = [0, 0, 0, 0];
  for (const { depth, modulus } of zones) {
    const bottom = top;
    top += depth;
    axial += modulus * depth;
    first += (modulus * (top ** 2 - bottom ** 2)) / 2;
    second += (modulus * (top ** 3 - bottom ** 3)) / 3;
  }
  const neutralAxis = first / axial;
  return ((zones[0].modulus * neutralAxis) / (second - first * neutralAxis)) * (top ** 2 / 6);
}
