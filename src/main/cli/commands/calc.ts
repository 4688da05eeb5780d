import type { Command } from 'commander';
import { jsonOption, type CommonOptions } from '../options';

export default (program: Command) =>
  program
    .command('calc')
    .description('evaluate a closed-form model or a formula of a standard')
    .argument('[calculator]', 'its id; without one, they are listed')
    .argument('[inputs...]', 'as key=value; the others keep their example values, and are marked so')
    .addOption(jsonOption())
    .addHelpText('after', '\nExample: glulab calc bearing length=150 deformation=5 place=end')
    .action(async (id: string | undefined, inputs: string[], options: CommonOptions) => {
      const { calc, listCalculators } = await import('../calc');
      if (id === undefined) listCalculators(options);
      else calc(id, inputs, options);
    });
