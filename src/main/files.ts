import { readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { ExplainedError, InputError, refuse } from '@core/errors';
import { localized, verbatim, type Text } from '@core/text';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

const largestFile = 1e9;

const denied: Text = { en: 'access is denied', de: 'der Zugriff wird verweigert' };
const causes: Record<string, Text> = {
  ENOENT: { en: 'there is no such file or folder', de: 'die Datei oder der Ordner existiert nicht' },
  ENOTDIR: { en: 'its path leads through a file', de: 'der Pfad führt durch eine Datei' },
  EISDIR: { en: 'it is a folder', de: 'es ist ein Ordner' },
  ENAMETOOLONG: { en: 'its name is too long', de: 'der Name ist zu lang' },
  EACCES: denied,
  EPERM: {
    en: 'access is denied, or another program has it open',
    de: 'der Zugriff wird verweigert, oder ein anderes Programm hat die Datei geöffnet',
  },
  EBUSY: { en: 'another program has it open', de: 'ein anderes Programm hat die Datei geöffnet' },
  EROFS: { en: 'the drive is read-only', de: 'das Laufwerk ist schreibgeschützt' },
  ENOSPC: { en: 'the disk is full', de: 'der Datenträger ist voll' },
};

function explained(file: string, failed: Text, error: unknown): ExplainedError {
  if (error instanceof ExplainedError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const cause = causes[code] ?? verbatim(message);
  const Failure = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG'].includes(code)
    ? InputError
    : ExplainedError;
  return new Failure(
    [{ place: file, message: { en: `${failed.en}: ${cause.en}`, de: `${failed.de}: ${cause.de}` } }],
    { cause: error },
  );
}

export async function readUserFile(file: string): Promise<Uint8Array> {
  try {
    if ((await stat(file)).size > largestFile)
      refuse(
        file,
        localized({
          en: (n) => `is larger than ${n(largestFile / 1e6)} MB`,
          de: (n) => `ist größer als ${n(largestFile / 1e6)} MB`,
        }),
      );
    return await readFile(file);
  } catch (error) {
    throw explained(file, { en: 'cannot be read', de: 'kann nicht gelesen werden' }, error);
  }
}

/** Writes beside the file first, so that a failure leaves an older file of that name as it was. */
export async function writeUserFile(file: string, contents: Uint8Array | string): Promise<void> {
  const draft = `${file}.${process.pid}.part`;
  try {
    // A pipe or a device, such as /dev/stdout, must not be replaced.
    const existing = await stat(file).catch(() => null);
    if (existing && !existing.isFile()) return await writeFile(file, contents);
    await writeFile(draft, contents);
    await rename(draft, file);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw explained(file, { en: 'cannot be written', de: 'kann nicht geschrieben werden' }, error);
  }
}

/** A user's words as a file name that Windows accepts too. The extension is kept. */
export function safeFileName(name: string): string {
  const [, stem, extension = ''] = /^(.*?)(\.[a-z0-9]{1,8})?$/is.exec(name) ?? [];
  const clean = stem
    .replace(/[<>:"/\\|?*\p{Cc}]+/gu, ' ')
    .slice(0, 100)
    .replace(/^[. ]+|[. ]+$/g, '');
  return (clean || 'Glulab').replace(/^(con|prn|aux|nul|com\d|lpt\d)$/i, '$1_') + extension;
}
