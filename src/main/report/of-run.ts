import { ExplainedError, refuse } from '@core/base/errors';
import type { Language } from '@core/base/text';
import type { ReliabilityRequest } from '@core/reliability/request';
import { classTable } from '@core/report/class-table';
import { governingCase, type ReportData } from '@core/report/data';
import { inputsTable } from '@core/report/inputs-table';
import type { Letterhead } from '@core/report/letterhead';
import { memberCheckTables } from '@core/report/member-check-tables';
import { reportPage } from '@core/report/page';
import { beamsTable, casesTable } from '@core/report/run-tables';
import { maxRows, tooManyRows } from '@core/report/table';
import type { Run } from '@core/results/run';
import type { Archive } from '../archive/archive';
import type { Runner } from '../runner/runner';
import { csvOf } from './csv';
import { letterheadOf } from './letterheads';
import { reliabilitySheets } from './reliability';
import { xlsxOf } from './xlsx';

export interface Sources {
  archive: Archive;
  runner: Runner;
}

export interface ReportRequest {
  runId: number;
  language: Language;
  /** A page shows this case in detail, and a table holds only its beams. */
  caseIndex?: number;
  reliability?: ReliabilityRequest;
  /** In place of what the archive remembers. */
  letterhead?: Partial<Letterhead>;
}

const letterheadFor = (archive: Archive, { runId, letterhead }: ReportRequest): Letterhead => ({
  ...letterheadOf(archive, { runId }),
  ...letterhead,
});

/** The beams of a case that the run's figures rest on: a run that goes on has stored more by now. */
async function beamsOf(archive: Archive, run: Run, caseIndex: number) {
  const beams = await archive.beams.columns({ runId: run.runId, caseIndex });
  return { ...beams, strength: beams.strength.subarray(0, run.cases[caseIndex].beams) };
}

async function weakestOf({ runner }: Sources, run: Run, caseIndex: number): Promise<ReportData['weakest']> {
  const beam = run.cases[caseIndex].landmarks?.weakest;
  try {
    return beam === undefined ? [] : await runner.replayer.beam({ runId: run.runId, caseIndex, beam });
  } catch (error) {
    // The results of an old run stand even where its beam can no longer be replayed.
    if (error instanceof ExplainedError) return error.problems;
    throw error;
  }
}

export async function pageOfRun(sources: Sources, request: ReportRequest) {
  const run = sources.archive.runs.get(request.runId);
  const { language, reliability, caseIndex = governingCase(run) } = request;
  const beams = await beamsOf(sources.archive, run, caseIndex);
  const weakest = await weakestOf(sources, run, caseIndex);
  const letterhead = letterheadFor(sources.archive, request);
  const page = reportPage({ run, caseIndex, beams, weakest, reliability, letterhead }, language);
  return { run, caseIndex, letterhead, page };
}

const casesAsked = (run: Run, { caseIndex }: ReportRequest): number[] =>
  caseIndex === undefined ? run.cases.map((_, index) => index) : [caseIndex];

const beamCount = (run: Run, request: ReportRequest): number =>
  casesAsked(run, request).reduce((sum, index) => sum + (run.cases.at(index)?.beams ?? 0), 0);

async function beamsTableOf(archive: Archive, run: Run, request: ReportRequest) {
  const cases = [];
  for (const index of casesAsked(run, request))
    cases.push({ result: run.cases[index], beams: await beamsOf(archive, run, index) });
  return beamsTable(cases, request.language);
}

/** The contents of each kind of file that needs no window. */
export const reportFiles = {
  html: async (sources: Sources, request: ReportRequest) =>
    new TextEncoder().encode((await pageOfRun(sources, request)).page),

  async csv({ archive }: Sources, request: ReportRequest) {
    const run = archive.runs.get(request.runId);
    const count = beamCount(run, request);
    if (count > maxRows.csv) refuse('', tooManyRows(count));
    return csvOf(await beamsTableOf(archive, run, request), request.language);
  },

  async xlsx({ archive }: Sources, request: ReportRequest) {
    const run = archive.runs.get(request.runId);
    const cases = run.cases.map((result) => ({ run, result }));
    const count = beamCount(run, request);
    // The other sheets are still of use, so this one says why it is empty.
    const beams =
      count > maxRows.xlsx
        ? { ...beamsTable([], request.language), rows: [[tooManyRows(count)[request.language]]] }
        : await beamsTableOf(archive, run, request);
    const classes = classTable(run, request.language) ?? [];
    const beamsOfCase = (index: number) => beamsOf(archive, run, index);
    const reliability = await reliabilitySheets(run, casesAsked(run, request), beamsOfCase, request);
    return xlsxOf(
      [
        casesTable(cases, request.language),
        beams,
        inputsTable(run, request.language, letterheadFor(archive, request)),
        classes,
        memberCheckTables(run, request.language),
        reliability,
      ].flat(),
    );
  },
};
