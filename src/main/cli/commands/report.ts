import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import { InputError, refuse } from '@core/base/errors';
import { languages, verbatim, type Language } from '@core/base/text';
import type { Letterhead } from '@core/report/letterhead';
import { readUserFile, safeFileName, writeUserFile } from '../../files';
import { archiveCommand, wholeNumber, withArchive, type CommonOptions } from '../options';
import { print, printable } from '../output';

const formats = ['html', 'xlsx', 'csv'] as const;
type Format = (typeof formats)[number];

interface Options extends CommonOptions {
  out?: string;
  format?: Format;
  language: Language;
  case?: number;
  company?: string[];
  logo?: string;
  project?: string;
  author?: string;
}

function formatOf({ format, out }: Options): Format {
  const ending = out === undefined ? 'html' : extname(out).slice(1).toLowerCase();
  return (
    format ??
    formats.find((each) => each === ending) ??
    refuse(
      '--out',
      verbatim('must end in .html, .xlsx or .csv, or come with --format; the window makes a PDF'),
    )
  );
}

/** The parts of the letterhead that the options give. */
async function letterheadIn({ company, logo, project, author }: Options): Promise<Partial<Letterhead>> {
  const { parse } = await import('@core/base/parse');
  const { letterheadSchema } = await import('@core/report/letterhead');
  const { readLogo } = await import('../../report/logo');
  const picture = logo && readLogo({ name: logo, bytes: await readUserFile(logo) });
  try {
    const texts = parse(letterheadSchema, { company: company?.join('\n'), project, author });
    return Object.fromEntries(
      Object.entries({ ...texts, logo: picture }).filter(([, value]) => value !== undefined),
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(error.problems.map((problem) => ({ ...problem, place: `--${problem.place}` })));
  }
}

export default (program: Command) =>
  archiveCommand(program, 'report')
    .description("write a run's report as HTML, or its tables as XLSX or CSV")
    .argument('<run>', 'its number, from "glulab list"', wholeNumber(1))
    .option('--out <file>', "the file; its ending sets the format (default: the study's name with .html)")
    .addOption(new Option('--format <format>', 'whatever the ending').choices(formats))
    .addOption(new Option('--language <language>', 'of words and numbers').choices(languages).default('en'))
    .option(
      '--case <n>',
      'from 1: the case shown in detail, or the one whose beams a table holds',
      wholeNumber(1),
    )
    .option(
      '--company <line>',
      "the letterhead: the company's name, and once more for each line of its address",
      (line: string, before: string[] = []) => [...before, line],
    )
    .option('--logo <file>', 'a PNG or JPEG for the letterhead')
    .option('--project <text>', 'the project that the study belongs to')
    .option('--author <name>', 'who prepared the report')
    .addHelpText(
      'after',
      '\nThe archive remembers company, logo and author for later reports, and the project\nfor this study. An empty value, such as --logo "", removes one.',
    )
    .action((runId: number, options: Options) =>
      withArchive(options, async (archive) => {
        const format = formatOf(options);
        const { name, cases } = archive.runs.get(runId);
        if (options.case && options.case > cases.length)
          refuse('--case', verbatim(`must be at most ${cases.length}`));
        const file = options.out ?? safeFileName(`${name}.${format}`);
        archive.checkNotSelf(file);
        const letterhead = await letterheadIn(options);

        const { reportFiles } = await import('../../report/of-run');
        const { remember } = await import('../../report/letterheads');
        const { Runner } = await import('../../runner/runner');
        const { nodeWorkers } = await import('../../runner/worker-process');
        const runner = new Runner(archive, nodeWorkers());
        const request = {
          runId,
          language: options.language,
          caseIndex: options.case && options.case - 1,
          letterhead,
        };
        await writeUserFile(
          file,
          await reportFiles[format]({ archive, runner }, request).finally(() => runner.close()),
        );
        remember(archive, { runId }, letterhead);
        print(options, { file, format, runId }, () => printable(`Wrote ${file}`));
      }),
    );
