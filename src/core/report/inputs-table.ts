import { noSubstituteForTesting } from '../base/publications';
import { joined, type Language } from '../base/text';
import type { Run } from '../results/run';
import { uncertaintyLines, uncertaintyTitle } from '../results/uncertainty';
import { describeStudy } from '../study/describe';
import { formatterOf } from './formatter';
import { letterheadLines, noLetterhead } from './letterhead';
import { assumptionLines, recordLines, warningLines, type Line } from './particulars';
import type { Table } from './table';

/** What a workbook needs to stand alone: the inputs, assumptions, warnings and record of its run. */
export function inputsTable(run: Run, language: Language, letterhead = noLetterhead): Table {
  const formatter = formatterOf(language);
  const { word, say } = formatter;
  const under = (group: string, lines: Line[]) => lines.map((line) => [group, ...line]);
  return {
    name: word('inputs'),
    columns: [word('group'), word('input'), word('value')],
    rows: [
      ...under(word('report'), letterheadLines(letterhead, language)),
      ...describeStudy(run.study).map(({ group, name, value }) => [group, name, value].map(say)),
      ...under(word('assumptions'), assumptionLines(run, formatter)),
      ...under(
        formatter.say(uncertaintyTitle),
        uncertaintyLines(run).map(({ source, range, basis }) => [
          formatter.say(source),
          formatter.say(joined([range, basis], '. ')),
        ]),
      ),
      ...under(word('warnings'), warningLines(run, formatter)),
      ...under(word('record'), [...recordLines(run, formatter), [word('note'), say(noSubstituteForTesting)]]),
    ],
  };
}
