import type { Command } from 'commander';
import { exportedText } from '@core/data-sets/carried';
import { safeFileName, writeUserFile } from '../../files';
import { archiveCommand, wholeNumber, withArchive, type CommonOptions } from '../options';
import { print, printable } from '../output';

export default (program: Command) =>
  archiveCommand(program, 'export')
    .description("write a run's study, with all its runs and the data sets that it rests on, as one file")
    .argument('<run>', 'the number of any run of the study, from "glulab list"', wholeNumber(1))
    .option('--out <file>', "the file (default: the study's name with .glulab)")
    .action((runId: number, options: CommonOptions & { out?: string }) =>
      withArchive(options, async (archive) => {
        const { exportOf } = await import('../../archive/transfer');
        const { studyId, name, runs } = archive.studies.get(archive.runs.entry(runId).studyId);
        const file = options.out ?? safeFileName(`${name}.glulab`);
        archive.checkNotSelf(file);
        const { bytes, dataSets } = exportOf(archive, studyId);
        await writeUserFile(file, bytes);
        const runIds = runs.map((run) => run.runId).toReversed();
        print(options, { file, studyId, runIds, dataSets }, () =>
          [`Wrote ${file} with runs ${runIds.join(', ')}`, exportedText(dataSets).en]
            .filter(Boolean)
            .map(printable)
            .join('\n'),
        );
      }),
    );
