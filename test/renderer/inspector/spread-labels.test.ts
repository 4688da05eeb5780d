import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spreadLabels } from '@renderer/inspector/spread-labels';

test('labels with room stay, and crowded ones part evenly', () => {
  expect(spreadLabels([300, 50, 50], 20, 0, 400)).toEqual([300, 40, 60]);
});

test('labels keep their order, their distance and their bounds', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -50, max: 450 }), { maxLength: 40 }), (wanted) => {
      const places = spreadLabels(wanted, 20, 0, 400);
      const least = Math.min(20, 400 / (wanted.length - 1)) - 1e-6;
      places.forEach((place, i) => {
        expect(Math.abs(place - 200)).toBeLessThan(200.001);
        for (let other = 0; other < i; other++)
          expect((place - places[other]) * (wanted[i] >= wanted[other] ? 1 : -1)).toBeGreaterThan(least);
      });
    }),
    { seed: 1 },
  );
});
