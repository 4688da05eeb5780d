export { default as Chart } from './Chart.svelte';
export { colour, failureColour, seriesColour } from './palette';
export {
  axis,
  band,
  curve,
  dots,
  marker,
  modelCurve,
  sampled,
  ticksAt,
  type ChartConfig,
  type Dataset,
} from './parts';
