import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { workspace } from '../../support/cli';

test('a layup of the standard is written as a study that asks for its class', async () => {
  const { glulab, json, path } = workspace();
  expect((await glulab('layups')).stdout).toMatch(
    /GL30c-T22 +GL30c: T22\/T15, fm,j,k = 40 .*\nRecalled, not checked/,
  );
  await json('layups', 'GL24h-T14');
  expect(JSON.parse(readFileSync(path('GL24h-T14.json'), 'utf8'))).toMatchObject({
    targetClass: 'GL24h',
    joints: { tensileStrength: 21.429 },
  });
  expect((await glulab('layups', 'GL99')).stderr).toContain('GL20h-T10');
});
