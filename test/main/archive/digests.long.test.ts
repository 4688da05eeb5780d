import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { checkedSearch, keep } from '@main/search/library';
import { resultText } from '@renderer/archive/last-result';
import { smallStudy, workspace } from '../../support/cli';
import { inArchive, openRunner } from '../../support/runs';
import { smallSearch } from '../../support/searches';

vi.mock('@renderer/locales/language.svelte', async () => {
  const { translator } = await import('@core/base/text');
  return { locale: { language: 'de' }, translator: (words) => translator(words, () => 'de') };
});

const section = (grade) => ({ zones: [{ grade, lamellae: 6 }] });
const shown = (result) => resultText(result).replaceAll('\u00a0', ' ').replaceAll('\u2060', '');

test('a run keeps its grades and its result when its study changes', async () => {
  const { archive, run } = openRunner();
  const runId = await run(smallStudy({ beams: 80, section: section('T22') }));
  const [{ q05, strengthClass }] = archive.runs.get(runId).cases;
  expect(archive.digests.list(1e4).studies).toEqual({ 1: { terms: ['T22'] } });
  archive.studies.update(1, { study: { section: section('Werk'), targetClass: 'GL30h', beams: -1 } });
  const { runs, studies } = archive.digests.list(1e4);
  expect(studies).toEqual({ 1: { terms: ['Werk', 'GL30h'] } });
  expect(runs[runId]).toEqual({
    terms: ['T22'],
    result: { of: 'bending', range: [q05, q05], classes: [strengthClass] },
  });
  expect(shown(runs[runId].result)).toBe(
    `f_{m,k} ${q05.toFixed(1).replace('.', ',')} N/mm² · ${strengthClass}`,
  );
});

test('a sweep gives ranges, a target class the answer for its own joints, and a member its load factor', async () => {
  const { archive, run } = openRunner();
  const member = JSON.parse(readFileSync('resources/examples/beam-with-overhang.json', 'utf8'));
  await run(smallStudy({ beams: 80, sweep: { 'section.zones.0.grade': ['T22', 'T14'] } }));
  await run(smallStudy({ beams: 30, targetClass: 'GL24h' }));
  await run({ ...member, beams: 30 });
  const { runs } = archive.digests.list(1e4);
  const [strong, weak] = archive.runs.get(1).cases;
  expect(runs[1]).toMatchObject({ terms: ['T22', 'T14'], result: { range: [weak.q05, strong.q05] } });
  expect(shown(runs[1].result)).toMatch(
    new RegExp(`^f_{m,k} \\d\\d,\\d–\\d\\d,\\d N/mm² · .*${strong.strengthClass}$`.replace(/[{}]/g, '\\$&')),
  );
  const { strength } = archive.runs.get(2).classAnswers[0].classCheck;
  expect(runs[2]).toMatchObject({
    terms: ['VIS-2', 'GL24h'],
    result: { of: 'reference', range: [strength, strength] },
  });
  const { q05 } = archive.runs.get(3).cases[0].loadFactor;
  expect(shown(runs[3].result)).toContain(`Lastfaktor ${q05.toFixed(2).replace('.', ',')}`);
});

test('the digests of a released archive come in slices, and are made once', () => {
  const { path, write } = workspace();
  const file = path(write('archive.sqlite', readFileSync('test/fixtures/format-1/archive.sqlite')));
  const made = inArchive(file, (archive) => {
    const slices = [archive.digests.list(0)];
    while (!slices.at(-1).isComplete) slices.push(archive.digests.list(0));
    expect(slices).toHaveLength(archive.runs.list().length + archive.studies.list().length);
    expect(slices.at(-1).runs[1].result.range[0]).toBe(
      Math.min(...archive.runs.get(1).cases.map(({ q05 }) => q05)),
    );
    return slices.at(-1);
  });
  inArchive(file, (archive) => {
    expect(archive.digests.list(0)).toEqual(made);
    archive.store.run('DELETE FROM studies');
    archive.purge();
    expect(archive.library('digests').list()).toEqual([]);
  });
});

test('glulab list shows searches too, and its JSON stays a list of runs', async () => {
  const { archiveFile, glulab, json } = workspace();
  inArchive(archiveFile, (archive) =>
    keep(archive, checkedSearch(archive, { ...smallSearch(), name: 'Cheapest' })),
  );
  expect((await glulab('list')).stdout).toMatch(/^Cheapest +unfinished +\d{4}-/m);
  expect(await json('list')).toEqual([]);
  expect(await json('list', '--searches')).toMatchObject([{ name: 'Cheapest', status: 'unfinished' }]);
});
