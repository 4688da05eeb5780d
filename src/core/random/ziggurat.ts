// Tables of the ziggurat method for normal numbers (Marsaglia and Tsang 2000, with Doornik's 2005 constants).
export const layers = 128;
export const tailStart = 3.442619855899;
const layerArea = 9.91256303526217e-3;

/** The half width of each layer, from the base up. */
export const edge = new Float64Array(layers + 1);
edge[0] = layerArea / Math.exp(-0.5 * tailStart * tailStart);
edge[1] = tailStart;
for (let i = 2; i < layers; i++)
  edge[i] = Math.sqrt(-2 * Math.log(layerArea / edge[i - 1] + Math.exp(-0.5 * edge[i - 1] * edge[i - 1])));
