import { describe, expect, test } from 'vitest';
import { withoutImplausible } from '@core/data-sets/implausible';
import { read } from './support';

const header = ['Brett', 'Güte', 'Rohdichte [kg/m³]', 'E-Modul', 'Zugfestigkeit'];
const rows = [
  ['1.1', 'Güte 1', '421.5', '11250', '35.25'],
  ['1.10', 'Güte 1', '455', '13480.5', '44.5'],
  ['1.2', 'Güte 2', '398.7', '9870', '22.75'],
  ['2.1', 'Güte 2', '470.2', '14020', '51'],
];
const joined = (lines: string[][], mark = ',', end = '\n') =>
  lines.map((line) => line.join(mark) + end).join('');
const clean = joined([header, ...rows]);
const numbersAs = (write: (value: number) => string) => [
  header,
  ...rows.map((row) => row.map((cell, i) => (i < 2 ? cell : write(Number(cell))))),
];
const german = joined(
  numbersAs((value) => value.toLocaleString('de')),
  ';',
  '\r\n',
);
const [first, ...others] = clean.split('\n');

describe('the same values come from', () => {
  test.each<[string, string | Uint8Array, string[]?]>([
    ['a clean file', clean],
    ['UTF-8 with a byte-order mark', `\ufeff${clean}`],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${joined([header, ...rows], '\t', '\r\n')}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(`\ufeff${clean}`, 'utf16le').swap16()],
    ['a German Excel', Buffer.from(german, 'latin1')],
    [
      'UTF-8 with lines added in Windows-1252',
      Buffer.concat([Buffer.from(joined([header, rows[0]])), Buffer.from(joined(rows.slice(1)), 'latin1')]),
    ],
    ['decomposed accents', clean.normalize('NFD')],
    ['a declared delimiter', `sep=;\r\n${german}`],
    ['thousands commas in quotes', joined(numbersAs((value) => `"${value.toLocaleString('en')}"`))],
    [
      'decimal commas in quotes',
      joined(
        numbersAs((value) => `"${value.toLocaleString('de')}"`),
        ', ',
      ),
    ],
    [
      'thousands spaces',
      joined(
        numbersAs((value) => value.toLocaleString('fr')),
        ';',
      ),
    ],
    [
      'Swiss apostrophes',
      joined(
        numbersAs((value) => value.toLocaleString('de-CH')),
        ';',
      ),
    ],
    ['exponents', joined(numbersAs((value) => value.toExponential().toUpperCase()))],
    ['CR line ends', joined([header, ...rows], ',', '\r')],
    ['CR CR LF line ends', joined([header, ...rows], ';', '\r\r\n')],
    ['mixed line ends and empty rows', `\n${first}\r\n,,,,\n${others.join('\n  \r')}`],
    ['empty columns around the table', joined([header, ...rows].map((row) => ['', ...row, '', '']))],
    [
      'a table in Markdown',
      joined(
        [header, header.map(() => '---'), ...rows].map((row) => ['', ...row, '']),
        ' | ',
      ),
    ],
    [
      'a row of units',
      joined([header.with(2, 'Rohdichte'), ['', '[-]', 'kg/m3', 'N/mm²', '(MPa)'], ...rows]),
    ],
    ['a title', `Prüfung vom 3. März, Halle 2\n\n${german}`, ['above-header']],
    [
      'details above the header',
      `Charge;4711;;;\nPrüfer;Labor;;;\n${german}`,
      ['above-header', 'above-header'],
    ],
    ['a header of two rows', `Probe,,Messung,,Versuch\n${clean}`, ['above-header']],
    [
      'two files joined',
      joined([header, ...rows.slice(0, 2), header, ...rows.slice(2)]),
      ['repeated-header'],
    ],
    ['rows of means', `${clean}Mittelwert,,436,12155,38\ns,,32,1943,12\n`, ['summary', 'summary']],
    ['sums without a label', `${clean},,1745.4,48620.5,153.5\n`, ['summary']],
    ['a remark below', `${clean}geprüft nach EN 408\n`, ['no-number']],
    [
      'a second table below',
      `${clean}\nProbe,Ort,Feuchte,Länge,KAR\n1,Halle,12,4000,0.2\n`,
      ['other-table', 'other-table'],
    ],
  ])('%s', async (_, contents, leftOut = []) => {
    const { dataSet, values, questions } = await read(contents);
    expect(dataSet.columns.map(({ quantity }) => quantity)).toEqual([
      'id',
      'group',
      'density',
      'staticModulus',
      'tensileStrength',
    ]);
    expect(dataSet.columns[0].values).toEqual(['1.1', '1.10', '1.2', '2.1']);
    expect(dataSet.columns[1].values).toEqual(['Güte 1', 'Güte 1', 'Güte 2', 'Güte 2']);
    expect(values('Rohdichte')).toEqual([421.5, 455, 398.7, 470.2]);
    expect(values('e modul')).toEqual([11250, 13480.5, 9870, 14020]);
    expect(values('tensileStrength')).toEqual([35.25, 44.5, 22.75, 51]);
    expect([questions, dataSet.flags]).toEqual([[], []]);
    expect(dataSet.leftOut.map(({ reason }) => reason)).toEqual(leftOut);
  });
});

test.each([
  ['no header', joined(rows), 'E'],
  ['no header, and a first row without results', `1.0,Güte 1,NA,NA,NA\n${joined(rows)}`, 'E'],
  ['one column with decimal commas', 'f_m,k\n35,25\n44,5\n22,75\n51,0\n', 'A'],
  ['one column and nothing else', '35,25\n44,5\n22,75\n51\n', 'A'],
  ['one column under a header of two words', 'Mein Wert\n35.25\n44.5\n22.75\n51\n', 'Mein Wert'],
  ['columns parted by spaces', 'a   b\n 1  35.25\n 2  44.5\n 3  22.75\n 4  51\n', 'b'],
  ['unknown headers under details', 'Charge:;4711\nfoo;bar\nx;35,25\ny;44,5\nz;22,75\nw;51\n', 'bar'],
  ['units in the cells', 'Nr;Festigkeit\n1;35,25 N/mm²\n2;44,5 MPa\n3;22,75\n4;51\n', 'B'],
  ['a word in place of a result', 'Nr;Wert\nA;defekt\nB;35,25\nC;44,5\nD;22,75\nE;51\n', 'Wert'],
  ['pieces lettered up to S', 'Probe;Wert\nP;35,25\nQ;44,5\nR;22,75\nS;51\n', 'Wert'],
  ['spaces and decimal commas', '1 35,25\n2 44,5\n3 22,75\n4 51,0\n', 'B'],
  [
    'a title and a remark that begin like a header',
    'Zugfestigkeit im Mai;\nLfd;Wert\n1;35,25\n2;44,5\nZugfestigkeit im Juni;\n3;22,75\n4;51\n',
    'Wert',
  ],
  ['one column that begins with an error', 'Wert\n#DIV/0!\n35.25\n44.5\n22.75\n51\n', 'Wert'],
  ['one column that begins with a word', 'Festigkeit\ndefekt\n35,25\n44,5\n22,75\n51\n', 'Festigkeit'],
  ['a group that is called "mittel"', 'Klasse;Wert\ngut;35,25\nmittel;44,5\ngut;22,75\nmittel;51\n', 'Wert'],
])('%s', async (_, contents, column) => {
  expect((await read(contents)).values(column).filter((value) => value !== null)).toEqual([
    35.25, 44.5, 22.75, 51,
  ]);
});

describe('what is ambiguous is asked, and an option settles it:', () => {
  test('a point before three digits', async () => {
    const contents = 'Nr;Last\n1.1;11.250\n1.2;9.870\n';
    expect((await read(contents)).questions).toMatchObject([
      { option: 'decimal', column: 'Last', message: { en: expect.stringMatching(/Line 2.*11\.250/) } },
    ]);
    expect((await read(contents, { decimal: 'comma' })).values('Last')).toEqual([11250, 9870]);
    expect((await read(contents, { decimal: 'point' })).values('Last')).toEqual([11.25, 9.87]);
  });

  test('one stray point in a German file', async () => {
    expect((await read('a;b\n1,5;11.250\n2,5;12.300\n3,5;9.87\n')).questions).toHaveLength(1);
  });

  test('a comma that may part fields', async () => {
    await expect(read('35,2\n41,7\n')).rejects.toThrow('one number');
    expect((await read('35,2\n41,7\n', { delimiter: 'none' })).values('A')).toEqual([35.2, 41.7]);
  });

  test('a modulus in ksi or in kN/cm²', async () => {
    const contents = 'MOE\n1600\n1750\n';
    expect((await read(contents)).questions).toMatchObject([{ option: 'units' }]);
    expect((await read(contents, { units: { MOE: 'ksi' } })).values('MOE')[0]).toBeCloseTo(11031.6, 1);
  });
});

test('each value that is not taken as it stands is flagged with its line', async () => {
  const contents =
    'Nr;Rohdichte;Notiz\n1;421;"zwei\nZeilen"\n\n2;NA;\n3;ca. 450;\n4;4500;\n5;#DIV/0!;\n6;4;5;0\n7;430;\n';
  const { dataSet, values } = await read(contents);
  expect(values('Rohdichte')).toEqual([421, null, null, 4500, null, 430]);
  expect(dataSet.flags.map(({ line, reason }) => `${line} ${reason}`)).toEqual([
    '6 unreadable',
    '7 implausible',
    '8 unreadable',
  ]);
  expect(dataSet.leftOut).toMatchObject([{ line: 9, reason: 'extra-fields' }]);
  const omitting = await read(contents, { omitImplausible: true });
  expect(omitting.values('Rohdichte')[3]).toBeNull();
  expect(withoutImplausible(dataSet)).toEqual(omitting.dataSet);
});

test.each<[string, string | Uint8Array]>([
  ['is empty', ' \n'],
  ['no row with numbers', 'a,b\n'],
  ['Line 3: a field opens', 'a,b\n1,2\n3,"4\n5,6\n'],
  ['also the decimal mark', 'Nr,Wert\nA,35,2\nB,41,7\n'],
  ['old XLS', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0)],
  ['no table', '%PDF-1.7 1 0 obj'],
  ['20 MB', new Uint8Array(21 * 2 ** 20)],
  ['100,000 rows', '1;2\n'.repeat(100_001)],
  ['500 columns', '1;'.repeat(501)],
])('refusal: %s', (message, contents) => expect(read(contents)).rejects.toThrow(message));
