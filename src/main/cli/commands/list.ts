import type { Command } from 'commander';
import type { RunEntry } from '@core/results/run';
import type { Archive } from '../../archive/archive';
import { archiveCommand, withArchive, type CommonOptions } from '../options';
import { print, table } from '../output';

// Swedish dates are ISO dates in local time.
const localTime = (time: string) => new Date(time).toLocaleString('sv').slice(0, 16);

function runTable(runs: RunEntry[]): string {
  const rows = runs.map((run) => [
    String(run.runId),
    run.name,
    run.status,
    localTime(run.startedAt),
    `${run.beamsDone} of ${run.beamsPlanned}`,
  ]);
  return runs.length
    ? table([['run', 'study', 'status', 'started', 'beams'], ...rows], 4)
    : 'The archive has no runs yet.';
}

async function searchesIn(archive: Archive) {
  const library = (await import('../../search/library')).searchesOf(archive);
  return library
    .list()
    .map((entry) => ({ ...entry, status: library.get(entry.name)?.state.done ? 'done' : 'unfinished' }))
    .sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
}

function searchTable(searches: Awaited<ReturnType<typeof searchesIn>>): string {
  const rows = searches.map(({ name, status, updatedAt }) => [name, status, localTime(updatedAt)]);
  return searches.length
    ? table([['search', 'status', 'changed'], ...rows], 3)
    : 'The archive has no searches yet.';
}

export default (program: Command) =>
  archiveCommand(program, 'list')
    .description('list the runs and the searches in the archive, newest first')
    .option('--searches', 'only the searches; without this, --json gives only the runs')
    .action((options: CommonOptions & { searches?: boolean }) =>
      withArchive(options, async (archive) => {
        const searches = options.json && !options.searches ? [] : await searchesIn(archive);
        if (options.searches) return print(options, searches, () => searchTable(searches));
        const runs = archive.runs.list();
        print(options, runs, () => runTable(runs) + (searches.length ? `\n\n${searchTable(searches)}` : ''));
      }),
    );
