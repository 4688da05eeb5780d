import type { Command } from 'commander';
import { dbOption, jsonOption, withArchive, type CommonOptions } from '../options';
import { print } from '../output';

export default (program: Command) =>
  program
    .command('backup')
    .description('write a copy of the whole archive, even while it is in use')
    .argument('<file>', 'the copy')
    .addOption(dbOption())
    .addOption(jsonOption())
    .action(async (file: string, options: CommonOptions) => {
      await withArchive(options, (archive) => archive.backUp(file));
      print(options, { file }, () => `Wrote ${file}`);
    });
