import { expect, test } from 'vitest';
import { workspace } from '../../support/cli';
import { plainGrade } from '../../support/glulam';

test('boards gives the figures of a built-in grade', async () => {
  const figures = await workspace().json('boards', 'EDYN-2', '--count', '5000');
  expect(figures.boards).toBe(5000);
  expect(figures.meanModulus).toBeCloseTo(16913, -2.5);
  expect(figures.weakestCellQ05).toBeCloseTo(32, -0.3);
  expect(figures.jointQ05).toBeCloseTo(26, -0.3);
});

test('boards reads a grade file, and refuses one that no board meets and an unknown name', async () => {
  const { json, glulab, write } = workspace();
  expect((await json('boards', write('own.json', plainGrade()), '--count', '100')).meanDensity).toBe(450);
  const unmet = await glulab('boards', write('unmet.json', plainGrade({ sorting: { density: 500 } })));
  expect(unmet).toMatchObject({ code: 2, stderr: expect.stringMatching(/unmet.json.*density/) });
  expect(await glulab('boards', 'S10')).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/S10.*VIS-1/),
  });
});
