import { z } from 'zod';
import { decodeJson } from '@core/base/decode';
import { InputError, refuse } from '@core/base/errors';
import { languages, text } from '@core/base/text';
import { footerOf } from '@core/report/letterhead';
import { searchPage } from '@core/report/search-page';
import { resultOf } from '@core/search/result';
import { studyOf } from '@core/search/study';
import { inFile } from '@main/file-errors';
import { letterheadOf } from '@main/report/letterheads';
import { conduct, type SearchProgress } from '@main/search/conduct';
import { searchFiles } from '@main/search/files';
import {
  checkedSearch,
  isSearch,
  keep,
  keptSearch,
  maxSearchMegabytes,
  readSearch,
  searchesOf,
  searchFile,
} from '@main/search/library';
import { appVersion } from '@main/version';
import { handler, type Context } from './handler';

const name = z.string().max(1000);
const named = z.strictObject({ name });

const running = new Map<
  string,
  { controller: AbortController; progress: SearchProgress; ended: Promise<void> }
>();

async function cancel(name: string): Promise<void> {
  running.get(name)?.controller.abort();
  await running.get(name)?.ended.catch(() => {});
}

function holdsSearch(bytes: Uint8Array): boolean {
  try {
    return bytes.length <= maxSearchMegabytes * 1e6 && isSearch(decodeJson(bytes));
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** By default in the window's language. */
const reportRequest = named.extend({ language: z.enum(languages).optional() });

function reportOf(request: z.output<typeof reportRequest>, { archive, preferences }: Context) {
  const { name, language = preferences.settings.language } = request;
  const [kept, letterhead] = [keptSearch(archive, name), letterheadOf(archive, { search: name })];
  return { kept, language, letterhead, page: () => searchPage(resultOf(kept), language, letterhead) };
}

export const searches = {
  list: handler(z.void(), (_, { archive }) => searchesOf(archive).list()),

  /** Checks a search and puts it into the archive. It gives the name that the search has there. */
  add: handler(z.strictObject({ search: z.unknown() }), ({ search }, { archive }) =>
    keep(archive, checkedSearch(archive, search)),
  ),

  /** Starts or resumes, and answers when the search has ended or was cancelled. */
  run: handler(named, ({ name }, { archive, runner, send }) => {
    if (running.has(name)) return;
    const kept = keptSearch(archive, name);
    const controller = new AbortController();
    const progress: SearchProgress = { step: 'values', share: 0 };
    const ended = conduct(kept, {
      launch: runner.launch,
      signal: controller.signal,
      onProgress: (now) => send('search', { name, progress: Object.assign(progress, now), hasMore: false }),
      onStep() {
        searchesOf(archive).put(name, kept);
        send('search', { name, progress, hasMore: true });
      },
    }).finally(() => {
      running.delete(name);
      send('search', { name, progress: null, hasMore: true });
    });
    running.set(name, { controller, progress, ended });
    return runner.busyWith(ended);
  }),

  cancel: handler(named, ({ name }) => cancel(name)),

  get: handler(named, ({ name }, { archive }) => ({
    result: resultOf(keptSearch(archive, name)),
    progress: running.get(name)?.progress ?? null,
  })),

  /** The search file, with its copies of the user's grades. */
  inputs: handler(named, ({ name }, { archive }) => keptSearch(archive, name).search),

  study: handler(named.extend({ index: z.int().nonnegative() }), ({ name, index }, { archive }) => {
    const { search, state } = keptSearch(archive, name);
    const unknown = text('is no candidate of this search', 'ist kein Kandidat dieser Suche');
    return studyOf(search, state.candidates.at(index) ?? refuse('index', unknown));
  }),

  /** It gives the search as a file, which `importFile` takes to undo this. */
  remove: handler(named, async ({ name }, { archive }) => {
    await cancel(name);
    const bytes = searchFile(keptSearch(archive, name));
    searchesOf(archive).remove(name);
    return bytes;
  }),

  /** A search with its result goes into the archive, and one without comes back as a draft. Null for other files. */
  importFile: handler(
    named.extend({ bytes: z.instanceof(Uint8Array) }),
    async ({ name, bytes }, { archive }) => {
      if (!holdsSearch(bytes)) return null;
      const { search, state } = readSearch(archive, name, bytes);
      if (!state) return { draft: search };
      await cancel(search.name);
      return { name: inFile(name, () => keep(archive, search, state)) };
    },
  ),

  preview: handler(reportRequest, (request, context) => reportOf(request, context).page()),

  /** False where the user cancels. */
  save: handler(
    reportRequest.extend({ format: z.enum(['pdf', 'html', 'xlsx', 'csv', 'json']) }),
    ({ format, ...request }, context) => {
      const { kept, language, letterhead, page } = reportOf(request, context);
      return context.files.save(`${request.name}.${format}`, () =>
        format === 'pdf'
          ? context.printing.pdf(page(), footerOf(letterhead, `Glulab ${appVersion} · ${request.name}`))
          : searchFiles[format](kept, language, letterhead),
      );
    },
  ),

  print: handler(reportRequest, (request, context) =>
    context.printing.print(reportOf(request, context).page()),
  ),
};
