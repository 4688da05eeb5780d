import type { Command } from 'commander';
import { sourceHelp, withReading } from '../test-data/options';
import type { StatsOptions } from '../test-data/stats';

export default (program: Command) =>
  withReading(
    program
      .command('stats')
      .description('statistics of a column of test results: quantile, EN 14358, fits')
      .argument('<table>', sourceHelp)
      .option('--column <name>', 'by its header or letter (default: the strength)')
      .option('--group <column>', 'also for each group that this column names')
      .option('--convert', "in N/mm², kg/m³ and mm, not in the file's units"),
  ).action(async (source: string, options: StatsOptions) =>
    (await import('../test-data/stats')).stats(source, options),
  );
