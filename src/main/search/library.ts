import { createHash } from 'node:crypto';
import { z } from 'zod';
import { decodeJson } from '@core/base/decode';
import { refuse } from '@core/base/errors';
import { numberedNames } from '@core/base/names';
import { parse } from '@core/base/parse';
import { isGroup, withField } from '@core/base/paths';
import { text } from '@core/base/text';
import { modelVersion } from '@core/mechanics/model-version';
import { firstState, planSearch } from '@core/search/plan';
import { stateSchema, type Kept, type Search, type State } from '@core/search/schema';
import type { Archive } from '../archive/archive';
import { checkSize, inFile } from '../file-errors';
import { gradesOf } from '../grades/library';

export const maxSearchMegabytes = 50;

export const searchesOf = (archive: Archive) => archive.library<Kept>('searches');

export const keptSearch = (archive: Archive, name: string): Kept =>
  searchesOf(archive).get(name) ??
  refuse('', text('The archive has no search “{name}”', 'Das Archiv enthält keine Suche „{name}“', { name }));

/** With the user's own grades from the archive. */
export const checkedSearch = (archive: Archive, value: unknown): Search =>
  planSearch(value, (name) => gradesOf(archive).get(name)).search;

const byKey = (_: string, value: unknown) =>
  isGroup(value) && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** Equal for searches that ask the same, whatever their names. */
const fingerprint = (search: Search): string =>
  createHash('sha256')
    .update(JSON.stringify({ ...search, name: '' }, byKey))
    .digest('hex');

/**
 * Puts a search into the archive, and returns the name that it has there: another search keeps its own. Where the
 * archive holds this very search, it goes on from there, unless `state` has ended and that one has not.
 */
export function keep(archive: Archive, search: Search, state?: State): string {
  const library = searchesOf(archive);
  const wanted = fingerprint(search);
  for (const names = numberedNames(search.name, 200); ;) {
    const name = names.next().value;
    const held = library.get(name);
    const isSame =
      held?.state.modelVersion === (state?.modelVersion ?? modelVersion) &&
      fingerprint(held.search) === wanted;
    if (held && !isSame) continue;
    if (!held || (state?.done && !held.state.done))
      library.put(name, { search: { ...search, name }, state: state ?? firstState(search) });
    return name;
  }
}

const resultSchema = z.object({ result: stateSchema.extend({ of: z.string() }) });

/** A search file that holds what was found too. */
export const searchFile = ({ search, state }: Kept): Uint8Array<ArrayBuffer> => {
  const inputs = JSON.stringify(search, null, 2).slice(0, -2);
  const result = JSON.stringify({ of: fingerprint(search), ...state });
  return new TextEncoder().encode(`${inputs},\n  "result": ${result}\n}\n`);
};

export const isSearch = (value: unknown): boolean =>
  isGroup(value) && ('supply' in value || 'split' in value);

/** A file's result counts only while its inputs are those that gave it. */
export function readSearch(
  archive: Archive,
  name: string,
  bytes: Uint8Array,
): { search: Search; state?: State } {
  checkSize(name, bytes.length, maxSearchMegabytes);
  return inFile(name, () => {
    const value = decodeJson(bytes);
    if (!isGroup(value) || !('result' in value)) return { search: checkedSearch(archive, value) };
    const search = checkedSearch(archive, withField(value, 'result', null));
    const { of, ...state } = parse(resultSchema, value).result;
    if (state.modelVersion > modelVersion)
      refuse(
        'result',
        text(
          'comes from a newer Glulab; update Glulab, or remove this key',
          'stammt von einem neueren Glulab; bitte Glulab aktualisieren oder diesen Schlüssel entfernen',
        ),
      );
    return of === fingerprint(search) ? { search, state } : { search };
  });
}
