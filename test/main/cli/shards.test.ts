import { execFile } from 'node:child_process';
import { chmodSync, existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { cliEntry, smallStudy, workspace } from '../../support/cli';
import { inArchive, resultsOf } from '../../support/runs';

const study = smallStudy({ beams: 101, sweep: { 'joints.tensileStrength': [20, 40] } });

test('merged parts equal the local run; foreign, doubled and missing ones are named', async () => {
  const { archiveFile, glulab, json, write } = workspace();
  write('study.json', study);
  for (const part of [1, 2, 3]) await json('run', 'study.json', '--shard', `${part}/3`);
  await json(
    'run',
    write('other.json', { ...study, seed: '2' }),
    '--shard',
    '2/3',
    '--out',
    'foreign.glulab',
  );
  const [one, two, three] = [1, 2, 3].map((part) => `part-${part}-of-3.glulab`);
  for (const [args, message] of [
    [['merge', two], 'missing: 1,3'],
    [['merge', one, two, two, three], 'is part 2 again'],
    [['merge', one, 'foreign.glulab', three], 'foreign.glulab: belongs to another run'],
    [['merge', one, 'study.json'], 'study.json: the file is damaged'],
    [['import', one], 'glulab merge'],
    [['run', 'study.json', '--shard', '4/3'], 'I/N'],
    [['run', write('precise.json', { ...study, precision: 1 }), '--shard', '1/3'], 'precision:'],
  ])
    expect(await glulab(...args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });

  const merged = await json('merge', three, one, two);
  const local = await json('run', 'study.json');
  inArchive(archiveFile, (archive) => {
    expect(archive.runs.list()).toHaveLength(2);
    expect(resultsOf(archive, merged.runId)).toEqual(resultsOf(archive, local.runId));
    expect(archive.specimens.list(merged.runId)).toEqual(archive.specimens.list(local.runId));
  });
});

test.skipIf(process.platform === 'win32')(
  "the job array's script runs its part, and takes the study's name as text",
  async () => {
    const { folder, json, path, write } = workspace();
    const name = '$(touch made)\nEND_OF_STUDY\ntouch made `touch made`';
    await json(
      'slurm',
      write('study.json', smallStudy({ name, beams: 1 })),
      '--parts',
      '2',
      '--out',
      'job.sh',
    );
    chmodSync(path(write('glulab', `#!/bin/sh\nexec '${process.execPath}' '${cliEntry}' "$@"\n`)), 0o755);
    const parts = [];
    for (const SLURM_ARRAY_TASK_ID of ['1', '2']) {
      const env = { ...process.env, GLULAB: path('glulab'), SLURM_ARRAY_TASK_ID };
      const { stdout } = await promisify(execFile)('bash', ['job.sh'], { cwd: folder, env });
      parts.push(/Wrote (.*)/.exec(stdout)[1]);
    }
    expect(await json('merge', ...parts, '--out', 'all.glulab')).toMatchObject({ name, beamsDone: 1 });
    expect(existsSync(path('made'))).toBe(false);
  },
);
