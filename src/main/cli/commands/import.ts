import type { Command } from 'commander';
import { importedText } from '@core/data-sets/carried';
import { readUserFile } from '../../files';
import { archiveCommand, withArchive, type CommonOptions } from '../options';
import { print, printable } from '../output';

export default (program: Command) =>
  archiveCommand(program, 'import')
    .description('take an export or a study file into the archive')
    .argument('<file>', 'a .glulab export, or a study file')
    .action(async (file: string, options: CommonOptions) => {
      const { importFile } = await import('../../archive/transfer');
      const bytes = await readUserFile(file);
      await withArchive(options, (archive) => {
        const imported = importFile(archive, file, bytes);
        const { name } = archive.studies.get(imported.studyId);
        const runs = imported.runIds.length ? ` with runs ${imported.runIds.join(', ')}` : '';
        const lines = [
          `The archive has "${name}"${runs}`,
          ...imported.dataSets.map((each) => importedText(each).en),
        ];
        print(options, imported, () => lines.map(printable).join('\n'));
      });
    });
