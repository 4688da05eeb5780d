import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, it } from 'vitest';
import { csvOf } from '@main/report/csv';
import { xlsxOf } from '@main/report/xlsx';

const hostile = ['=1+1', '+1', '-1+1', '@SUM(A1)', ' =1+1', '\t=1', '<img src=x onerror=alert(1)>', 'a;=1+1'];
const table = (rows, name = 'Table') => ({ name, columns: ['Träger', 'f in N/mm²'], rows });
const text = (bytes) => Buffer.from(bytes).toString('utf8');

describe('CSV', () => {
  const rows = [
    ['Höhe; 600', -1234.5],
    ['say "when"', NaN],
    ['GL24h', null],
  ];

  it('is written as a German Excel reads it', () => {
    expect(text(csvOf(table(rows), 'de'))).toBe(
      '\ufeffTräger;f in N/mm²\r\n"Höhe; 600";-1234,5\r\n"say ""when""";\r\nGL24h;\r\n',
    );
  });

  it('has commas and decimal points in English', () => {
    expect(text(csvOf(table(rows.slice(0, 1)), 'en'))).toBe(
      '\ufeffTräger,f in N/mm²\r\n"Höhe; 600",-1234.5\r\n',
    );
  });

  it.each(['en', 'de'])('keeps text whole and never starts it as a formula (%s)', (language) => {
    const words = fc.oneof(fc.constantFrom(...hostile), fc.string({ minLength: 1 }));
    const check = (word, number) => {
      const csv = text(csvOf({ name: '', columns: [word, 'x'], rows: [[word, number]] }, language));
      const [header, row] = Papa.parse(csv, { delimiter: language === 'de' ? ';' : ',' }).data;
      for (const cell of [header[0], row[0]]) {
        expect(cell).not.toMatch(/^\s*[=+\-@]/);
        expect([word, `'${word}`]).toContain(cell);
      }
      expect(Number(row[1].replace(',', '.'))).toBe(number + 0);
    };
    fc.assert(fc.property(words, fc.double({ noNaN: true, noDefaultInfinity: true }), check), { seed: 1 });
  });
});

describe('XLSX', () => {
  it('refuses more rows than it can hold, and names the limits', () => {
    expect(() => xlsxOf([table(Array(200_001).fill([1]))])).toThrow(
      /200,001 rows .* 200,000 and CSV 1,048,575/,
    );
  });

  it('keeps text as text and numbers as numbers', async () => {
    const rows = hostile.map((word, index) => [word, index - 1.5]);
    const bytes = await xlsxOf([table(rows)]);
    const [{ data }] = await readExcelFile(Buffer.from(bytes), { trim: false });
    expect(data).toEqual([['Träger', 'f in N/mm²'], ...rows]);
    expect(strFromU8(unzipSync(bytes)['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });

  it('makes a valid file of any name, and of what XML cannot hold', async () => {
    const bytes = await xlsxOf([table([['bell\u0007', Infinity]], '<a & "b">: [1/2]? '.repeat(4))]);
    const [{ sheet, data }] = await readExcelFile(Buffer.from(bytes));
    expect(sheet).toMatch(/^<a & "b">[^\\/?*[\]:]{0,22}$/);
    expect(data[1]).toEqual(['bell', null]);
  });
});
