import { extname } from 'node:path';
import { ExplainedError, refuse } from '@core/base/errors';
import { verbatim, type Language } from '@core/base/text';
import { entryColumns, listed } from '@core/search/columns';
import { resultOf, type Entry, type SearchResult } from '@core/search/result';
import type { Kept } from '@core/search/schema';
import { studyOf } from '@core/search/study';
import { marginsOf } from '@core/search/verdict';
import {
  answerOf,
  featured,
  layupInWords,
  limitsInWords,
  methodOf,
  savingInWords,
  stepNames,
} from '@core/search/words';
import type { Archive } from '../archive/archive';
import { checkWritable, writeUserFile } from '../files';
import { letterheadOf } from '../report/letterheads';
import { nodeWorkers } from '../runner/worker-process';
import { conduct } from '../search/conduct';
import { searchFiles } from '../search/files';
import { keptSearch, searchesOf } from '../search/library';
import type { CommonOptions } from './options';
import { fixed, print, printable, showProgress, table } from './output';

export interface SearchOptions extends CommonOptions {
  out?: string[];
  language: Language;
}

function asJson({ search, state }: Kept, result: SearchResult) {
  const brief = ({ cost, zones, jointStrength, outer, values, confirmed, trial, basis, verdict }: Entry) => ({
    ...(search.split ? { limit: outer?.limit ?? null, yield: outer?.share ?? null } : {}),
    cost,
    zones,
    jointStrength: jointStrength ?? null,
    q05: values.strength,
    q05Interval: (confirmed ?? trial)?.q05Interval ?? null,
    meanModulus: confirmed?.meanModulus ?? values.modulus,
    modulus: values.modulus,
    density: values.density,
    basis,
    verdict,
  });
  const withStudy = (entry: Entry) => ({
    ...brief(entry),
    study: studyOf(search, state.candidates[entry.index]),
  });
  const full = (entry: SearchResult['present']) =>
    entry && {
      ...withStudy(entry),
      beams: entry.confirmed?.beams,
      jointShare: entry.confirmed?.jointShare,
      saving: entry.saving,
      margins: Object.fromEntries(
        marginsOf(search.target, entry.values).map((each) => [each.criterion, each.margin]),
      ),
    };
  return {
    name: search.name,
    best: full(result.best[0] ?? null),
    alternatives: result.best.slice(1).map(full),
    nearest: full(result.nearest),
    present: full(result.present),
    ...(search.split ? { limits: result.entries.map(brief) } : { front: result.front.map(withStudy) }),
    candidates: result.candidates,
    seconds: result.seconds,
  };
}

function inWords(result: SearchResult, language: Language): string {
  const columns = entryColumns(result, language);
  const layups = featured(result).flatMap(({ title, entry }) => [
    `${title[language]}: ${layupInWords(entry)[language]}`,
    `  ${[limitsInWords(result.search.target, entry), savingInWords(entry) ?? []]
      .flat()
      .map((each) => each[language])
      .join(' ')}`,
  ]);
  const rows = listed(result).map((entry) => columns.map((column) => column.cell(entry)));
  return [
    ...[answerOf(result)[language], '', ...layups, ''].map(printable),
    table([columns.map(({ title }) => title), columns.map(({ unit }) => unit ?? ''), ...rows]),
    '',
    methodOf(result)[language],
  ].join('\n');
}

function writerOf(file: string) {
  const ending = extname(file).slice(1).toLowerCase();
  if (!Object.hasOwn(searchFiles, ending))
    refuse('--out', verbatim('must end in .json, .html, .xlsx or .csv; the window makes a PDF'));
  return searchFiles[ending as keyof typeof searchFiles];
}

/** Takes the search that `begin` names to its end, and prints it. Ctrl+C pauses it. */
export async function followSearch(
  archive: Archive,
  options: SearchOptions,
  begin: () => string,
): Promise<void> {
  const { out = [], language, workers } = options;
  for (const file of out) {
    writerOf(file);
    archive.checkNotSelf(file);
    await checkWritable(file);
  }
  const name = begin();
  const kept = keptSearch(archive, name);
  const controller = new AbortController();
  const pause = () => controller.abort();
  process.once('SIGINT', pause).once('SIGTERM', pause);
  try {
    await conduct(kept, {
      ...{ launch: nodeWorkers(), workers, signal: controller.signal },
      onProgress: ({ step, share }) => showProgress(`${fixed(100 * share)} %: ${stepNames[step][language]}`),
      onStep: () => searchesOf(archive).put(name, kept),
    });
  } finally {
    process.off('SIGINT', pause).off('SIGTERM', pause);
    showProgress('');
  }
  if (!kept.state.done) {
    const message = verbatim('The search stopped before its end; the same command takes it on');
    throw new ExplainedError([{ place: '', message }]);
  }
  for (const file of out)
    await writeUserFile(file, await writerOf(file)(kept, language, letterheadOf(archive, { search: name })));
  const result = resultOf(kept);
  print(options, asJson(kept, result), () =>
    [inWords(result, language), ...out.map((file) => printable(`Wrote ${file}`))].join('\n'),
  );
}
