// The first script of the offline Electron. It swaps better-sqlite3's prebuilt addon, which would crash that
// Electron, for the one compiled for it, and then starts the app straight from the checkout.
import { pathToFileURL } from 'node:url';

const { addon, entry } = JSON.parse(process.env.GLULAB_OFFLINE_START);
const dlopen = process.dlopen.bind(process);
process.dlopen = (module, file, ...flags) =>
  dlopen(module, file.includes('better-sqlite3') ? addon : file, ...flags);

await import(pathToFileURL(entry).href);
