import { expect, test } from 'vitest';
import { Stream } from '@core/random/stream';
import { ascending, quantile, quantileInterval } from '@core/statistics/quantile';

const ranks = (count) => Array.from({ length: count }, (_, i) => i + 1);

test('the quantile interpolates linearly', () => {
  expect(quantile([10, 20, 40], 0.05)).toBeCloseTo(11);
  expect(quantile([10, 20, 40], 1)).toBe(40);
  expect(quantile([7], 0.05)).toBe(7);
});

test('the interval takes the ranks of the binomial tables, and has no lower end below 72 values', () => {
  expect(quantileInterval(ranks(100), 0.5)).toEqual([40, 61]);
  expect(quantileInterval(ranks(1000), 0.05)).toEqual([37, 65]);
  expect(quantileInterval(ranks(71), 0.05)[0]).toBeNull();
  expect(quantileInterval(ranks(72), 0.05)[0]).toBe(1);
  expect(quantileInterval([], 0.05)).toEqual([null, null]);
});

test('the interval covers the true quantile in 95 % of samples or more', () => {
  const stream = new Stream('coverage');
  const covered = ranks(2000).filter(() => {
    const [low, high] = quantileInterval(ascending(ranks(400).map(() => stream.uniform())), 0.05);
    return low <= 0.05 && 0.05 <= high;
  });
  expect(covered.length / 2000).toBeGreaterThan(0.95);
  expect(covered.length / 2000).toBeLessThan(0.98);
});
