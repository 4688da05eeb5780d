import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import sqlite from '../../../node_modules/better-sqlite3/package.json';
import sqliteLicence from '../../../node_modules/better-sqlite3/LICENSE?raw';
import electronLicence from '../../../node_modules/electron/LICENSE?raw';

export interface Licence {
  name: string;
  version: string;
  identifier?: string;
  text?: string;
}

const unbundled: Licence[] = [
  { name: sqlite.name, version: sqlite.version, identifier: sqlite.license, text: sqliteLicence },
  { name: 'electron', version: process.versions.electron, identifier: 'MIT', text: electronLicence },
];

/** The libraries inside the app, from the lists that the build writes beside each bundle. */
export async function thirdPartyLicences(): Promise<Licence[]> {
  const listOf = async (bundle: string) =>
    JSON.parse(await readFile(join(import.meta.dirname, '..', bundle, 'licences.json'), 'utf8')) as Licence[];
  const all = [...(await listOf('main')), ...(await listOf('renderer')), ...unbundled];
  const distinct = new Map(all.map((licence) => [licence.name, licence]));
  return [...distinct.values()].sort((a, b) => a.name.localeCompare(b.name));
}
