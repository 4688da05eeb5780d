import { existsSync } from 'node:fs';
import recorded from '@resources/validation-results.json';
import { decodeJson } from '@core/decode';
import { parse } from '@core/parse';
import { within } from '@core/validation/cases';
import { resultsSchema, type Measurement, type Results } from '@core/validation/measurement';
import type { Measured } from '@core/validation/report';
import type { Archive } from '../archive/archive';
import { readUserFile, writeUserFile } from '../files';
import { fingerprintOf } from './fingerprint';

/** Where the last measurements are kept. */
export interface ResultStore {
  read(): Promise<Results>;
  write(results: Results): Promise<void>;
}

const none = (): Results => ({ format: 1, cases: {} });

/** The results behind docs/validation.md, which ship with the app. */
export const recordedResults = (): Results => parse(resultsSchema, recorded);

export function archiveStore(archive: Archive): ResultStore {
  const library = archive.library<unknown>('validation');
  return {
    // What cannot be read can be run again.
    read: async () => resultsSchema.safeParse(library.get('results')).data ?? none(),
    write: async (results) => library.put('results', results),
  };
}

export const fileStore = (file: string): ResultStore => ({
  async read() {
    if (!existsSync(file)) return none();
    const bytes = await readUserFile(file);
    return within(file, () => parse(resultsSchema, decodeJson(bytes)));
  },
  write(results) {
    // A line a figure keeps the changes of a rerun readable.
    const json = JSON.stringify(results, null, 2).replace(
      /\[\s+([^[\]{}"]*?)\s+\]/g,
      (_, list: string) => `[${list.replace(/\s+/g, ' ')}]`,
    );
    return writeUserFile(file, `${json}\n`);
  },
});

/** Finds a sample's newest measurement that still counts, whichever case it was made for. */
export function currentIn({ cases }: Results): Measured {
  const all: Measurement[] = Object.values(cases).flatMap((samples) => Object.values(samples));
  const newest = new Map(
    all.sort((a, b) => a.measuredAt.localeCompare(b.measuredAt)).map((each) => [each.fingerprint, each]),
  );
  return (sample) => newest.get(fingerprintOf(sample));
}
