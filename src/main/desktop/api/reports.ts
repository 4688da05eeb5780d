import { z } from 'zod';
import { languages } from '@core/base/text';
import { requestSchema } from '@core/reliability/request';
import { reportFooter } from '@core/report/page';
import { tableSchema } from '@core/report/table';
import { caseLabel } from '@core/study/describe';
import { csvOf } from '@main/report/csv';
import { pageOfRun, reportFiles, type ReportRequest } from '@main/report/of-run';
import { xlsxOf } from '@main/report/xlsx';
import { handler, type Context } from './handler';

const request = z.strictObject({
  runId: z.int().positive(),
  language: z.enum(languages),
  caseIndex: z.int().nonnegative().optional(),
  reliability: requestSchema.optional(),
});

async function pdf(context: Context, input: ReportRequest): Promise<Uint8Array> {
  const { run, letterhead, page } = await pageOfRun(context, input);
  return context.printing.pdf(page, reportFooter(run, letterhead, input.language));
}
const contents = { ...reportFiles, pdf };

export const reports = {
  preview: handler(request, async (input, context) => {
    const { run, caseIndex, page } = await pageOfRun(context, input);
    return { name: run.name, cases: run.cases.map(caseLabel), caseIndex, page };
  }),

  print: handler(request, async (input, context) =>
    context.printing.print((await pageOfRun(context, input)).page),
  ),

  /** By default in the window's language. False where the user cancels. */
  save: handler(
    request.partial({ language: true }).extend({ format: z.enum(['pdf', 'html', 'xlsx', 'csv']) }),
    ({ format, ...input }, context) => {
      const { language = context.preferences.settings.language } = input;
      const { name } = context.archive.runs.entry(input.runId);
      return context.files.save(`${name}.${format}`, () => contents[format](context, { ...input, language }));
    },
  ),

  /** Any table of the window. False where the user cancels. */
  saveTable: handler(
    tableSchema.extend({ format: z.enum(['xlsx', 'csv']) }),
    ({ format, ...table }, { files, preferences }) =>
      files.save(`${table.name.replace(/\.(xlsx|csv)$/, '')}.${format}`, () =>
        format === 'csv' ? csvOf(table, preferences.settings.language) : xlsxOf([table]),
      ),
  ),
};
