import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { xlsxOf } from '@main/report/xlsx';
import { read } from './support';

const boards = {
  name: 'Bretter',
  columns: ['Brett', 'KAR [%]', 'Festigkeit', 'E-Modul'],
  rows: [
    ['1.10', 0.21, 35.25, 11.125],
    ['1.1', 0.1, '44,5', 12.375],
    ['1.2', null, 22.75, 9.875],
  ],
};
const notes = { name: 'Hinweise', columns: ['Geprüft im Labor'], rows: [['Seite 1']] };

async function edited(change: (xml: string) => string) {
  const parts = unzipSync(await xlsxOf([boards]));
  const sheet = 'xl/worksheets/sheet1.xml';
  return zipSync({ ...parts, [sheet]: strToU8(change(strFromU8(parts[sheet]))) });
}

test('numbers, numbers typed as text and percent formats are read from the only sheet with a table', async () => {
  const { values, sheet, dataSet, questions } = await read(await xlsxOf([notes, boards]));
  expect([sheet, questions]).toEqual(['Bretter', []]);
  expect(dataSet.columns[0].values).toEqual(['1.10', '1.1', '1.2']);
  expect(values('KAR')).toEqual([0.21, 0.1, null]);
  expect(values('Festigkeit')).toEqual([35.25, 44.5, 22.75]);
  expect(values('E-Modul')).toEqual([11125, 12375, 9875]);
});

test('of several tables, the user chooses one', async () => {
  const bytes = await xlsxOf([boards, { ...boards, name: 'Mai', rows: boards.rows.slice(2) }]);
  await expect(read(bytes)).rejects.toThrow('"Bretter", "Mai"');
  for (const sheet of ['mai', '2'])
    expect((await read(bytes, { sheet })).values('Festigkeit')).toEqual([22.75]);
  await expect(read(bytes, { sheet: 'Juni' })).rejects.toThrow('no sheet "Juni"');
});

test("a formula's error is flagged", async () => {
  const bytes = await edited((xml) =>
    xml.replace(/<c r="C2".*?<\/c>/, '<c r="C2" t="e"><f>1/0</f><v>#DIV/0!</v></c>'),
  );
  expect((await read(bytes)).flags).toMatchObject([{ line: 2, reason: 'unreadable', text: '#DIV/0!' }]);
});

test('a workbook that is small only while zipped, or only by its gaps, is refused', async () => {
  const far = '<row r="90000"><c r="SF90000"><v>1</v></c></row></sheetData>';
  await expect(read(await edited((xml) => xml.replace('</sheetData>', far)))).rejects.toThrow(
    '2,000,000 cells',
  );
  const farRow = '<row r="4000000000"><c><v>1</v></c></row></sheetData>';
  await expect(read(await edited((xml) => xml.replace('</sheetData>', farRow)))).rejects.toThrow(
    '100,000 rows',
  );
  const large = Buffer.from(zipSync(unzipSync(await xlsxOf([boards])), { level: 0 }));
  large.writeUInt32LE(200 * 2 ** 20, large.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
  await expect(read(large)).rejects.toThrow('100 MB when unpacked');
});

test('a cut workbook is refused', async () => {
  await expect(read((await xlsxOf([boards])).slice(0, 900))).rejects.toThrow('damaged');
});
