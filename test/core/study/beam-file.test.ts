import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { solveBeamFile } from '@core/study/beam-file';

const read = (name) => JSON.parse(readFileSync(`test/fixtures/beams/${name}.json`, 'utf8'));

// The elastic answers come from CalculiX, the failures from a separate NumPy implementation of the rules.
test.each([
  ['glulam-joint', 1e-4, 0.005],
  ['glulam-inner-cracks', 1e-4, 0.005],
  ['glulam-yielding', 1e-4, 0.005],
  ['segment-3x3', 0.01, 0.02],
  ['segment-5x4', 0.01, 0.02],
])('%s has its known answer', (name, elasticTolerance, strengthTolerance) => {
  const { elastic, failure } = solveBeamFile(read(`${name}.beam`));
  const expected = read(`${name}.expected`);
  const largest = Math.max(...expected.elastic.stress.map(Math.abs));
  const worst = Math.max(
    ...expected.elastic.stress.map((stress, cell) => Math.abs(stress - elastic.stress[cell])),
  );
  expect(worst / largest).toBeLessThan(elasticTolerance);
  expect(Math.abs(elastic.midspanDeflection / expected.elastic.midspanDeflection - 1)).toBeLessThan(
    elasticTolerance,
  );
  expect(Math.abs(failure.strength / expected.failure.strength - 1)).toBeLessThan(strengthTolerance);
  expect(failure).toMatchObject({ atJoint: expected.failure.atJoint, cracks: expected.failure.cracks });
});

test.each([
  [{ loadColumns: [0, 24] }, /^loadColumns: .*inside the span/],
  [{ rows: 11 }, /^cells.tensileModulus: has 360 values for 396 cells/],
  [{ cellLength: 0 }, /^cellLength: must be at least 1/],
  [{ colour: 1 }, /^colour: is not a known key/],
])('%j is refused with its field', (change, message) => {
  expect(() => solveBeamFile({ ...read('glulam-yielding.beam'), ...change })).toThrow(message);
});
