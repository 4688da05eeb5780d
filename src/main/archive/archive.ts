import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import envPaths from 'env-paths';
import { refuse } from '@core/base/errors';
import { Beams } from './beams';
import { DigestCache } from './digests';
import { Library } from './library';
import { Runs } from './runs';
import { Screenings } from './screenings';
import { Specimens } from './specimens';
import { Store } from './store';
import { Studies } from './studies';
import { Summaries } from './summaries';

const daysToUndo = 30;

/** The archive that the window and the command line share. */
export const defaultArchiveFile = (): string =>
  process.env.GLULAB_ARCHIVE || join(envPaths('glulab', { suffix: '' }).data, 'archive.sqlite');

export function checkNotSame(file: string, archiveFile: string): void {
  if (existsSync(file) && existsSync(archiveFile) && realpathSync(file) === realpathSync(archiveFile))
    refuse(file, {
      en: 'is the archive itself; choose another file',
      de: 'ist das Archiv selbst; bitte eine andere Datei wählen',
    });
}

/** Everything that Glulab keeps, in one SQLite file. Several processes may have it open. */
export class Archive {
  readonly store: Store;
  readonly studies: Studies;
  readonly runs: Runs;
  readonly beams: Beams;
  readonly screenings: Screenings;
  readonly summaries: Summaries;
  readonly specimens: Specimens;
  readonly digests: DigestCache;

  /** `file` may be ':memory:'. With an `image`, the archive is that, in memory, and `file` is only its name. */
  constructor(
    readonly file: string,
    image?: Buffer,
  ) {
    this.store = new Store(file, { image });
    this.beams = new Beams(this.store);
    this.screenings = new Screenings(this.store);
    this.summaries = new Summaries(this.store, this.beams, this.screenings);
    this.specimens = new Specimens(this.store);
    this.runs = new Runs(this.store, this.summaries, this.specimens, this.beams);
    this.studies = new Studies(this.store, this.runs);
    this.digests = new DigestCache(this.store, this.studies, this.runs);
  }

  library<Body = unknown>(kind: string): Library<Body> {
    return new Library(this.store, kind);
  }

  /** Writes a whole, compact copy, which opens as an archive itself. */
  backUp(file: string): void {
    this.checkNotSelf(file);
    this.store.backUp(file);
  }

  /** Refuses a file to write that is this very archive. */
  checkNotSelf(file: string): void {
    checkNotSame(file, this.file);
  }

  /** Removes for good what was deleted more than a month ago. */
  purge(): void {
    const before = new Date(Date.now() - daysToUndo * 86_400_000).toISOString();
    this.store.write(() => {
      this.store.run('DELETE FROM studies WHERE deleted_at < ?', before);
      this.store.run('DELETE FROM runs WHERE deleted_at < ?', before);
      this.digests.purge();
    });
  }

  close(): void {
    this.store.db.close();
  }
}
