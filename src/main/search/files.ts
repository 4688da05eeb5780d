import type { Language } from '@core/base/text';
import { letterheadTable, noLetterhead } from '@core/report/letterhead';
import { searchPage } from '@core/report/search-page';
import { searchTable } from '@core/search/columns';
import { resultOf } from '@core/search/result';
import type { Kept } from '@core/search/schema';
import { csvOf } from '../report/csv';
import { xlsxOf } from '../report/xlsx';
import { searchFile } from './library';

/** What a search can be saved as, by the file's ending. */
export const searchFiles = {
  json: searchFile,
  html: (kept: Kept, language: Language, letterhead = noLetterhead) =>
    new TextEncoder().encode(searchPage(resultOf(kept), language, letterhead)),
  xlsx: (kept: Kept, language: Language, letterhead = noLetterhead) =>
    xlsxOf([searchTable(resultOf(kept), language), ...letterheadTable(letterhead, language)]),
  csv: (kept: Kept, language: Language) => csvOf(searchTable(resultOf(kept), language), language),
};
