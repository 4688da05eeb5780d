import { readFileSync, writeFileSync } from 'node:fs';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { afterAll, describe, expect, it } from 'vitest';
import { html } from '@core/report/markup';
import { reportPage } from '@core/report/page';
import { Archive } from '@main/archive/archive';
import { pageOfRun, reportFiles } from '@main/report/of-run';
import { Runner } from '@main/runner/runner';
import { nodeWorkers } from '@main/runner/worker-process';
import { logo } from '../../support/logo';
import { builtWorker, smallStudy, workspace } from '../../support/cli';

const archive = new Archive(':memory:');
const runner = new Runner(archive, nodeWorkers(builtWorker), { workers: 1 });
const sources = { archive, runner };
afterAll(() => runner.close());

const wordsOf = (page: string) =>
  page
    .replace(/<style>.*<\/style>|<[^>]*>/gs, ' ')
    .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))
    .replace(/\s+/g, ' ');

async function reportOf(study, language = 'en') {
  const runId = runner.start(archive.studies.add(study));
  await runner.finished(runId);
  const report = await pageOfRun(sources, { runId, language });
  expect(report.page).not.toMatch(/NaN|undefined|Infinity|\bnull\b|\[object/);
  return { ...report, words: wordsOf(report.page) };
}

describe('the page', () => {
  it("gives the run's figures, its weakest beam, its inputs and its record", async () => {
    const { run, words, page } = await reportOf(smallStudy({ seed: 'oak', test: { span: 3210 } }));
    const [{ q05, q05Interval }] = run.cases;
    const { strength } = await archive.beams.columns({ runId: run.runId, caseIndex: 0 });
    const least = Math.min(...strength);
    expect(words).toContain(
      `${q05.toFixed(1)} N/mm² 95 % interval: ${q05Interval.map((x) => x.toFixed(1)).join(' to ')}`,
    );
    expect(words).toContain(`Beam ${strength.indexOf(least) + 1}: ${least.toFixed(1)} N/mm²`);
    expect(words).toMatch(/Warnings .*3,210 mm does not fit the cells/);
    expect(words).toMatch(/Result .*Model against real tests .*with a scatter of \d+\s?%.*Warnings /);
    expect(words).toMatch(/Inputs .*6 × VIS-2.* Assumptions .*650 N\/mm²/);
    expect(words).toContain(`oak Version Glulab ${run.appVersion}, model ${run.modelVersion}`);
    expect(words).toContain('Simulation does not replace the testing that a standard demands.');
    expect(page).not.toMatch(/<script|\b(src|href)=|url\(/);
  });

  it('answers which joint strength a class needs, in German, and shows the first case that reaches it', async () => {
    const sweep = { 'joints.tensileStrength': [10, 20, 40] };
    const { run, words, caseIndex } = await reportOf(
      smallStudy({ beams: 80, targetClass: 'GL22h', sweep }),
      'de',
    );
    const [{ tensileStrength, targetStrength }] = run.jointRequirements;
    expect(words).toContain(`braucht GL22h? ${tensileStrength.toFixed(1).replace('.', ',')} N/mm² auf Zug`);
    expect(run.cases.map(({ classCheck }) => classCheck.strength >= targetStrength).indexOf(true)).toBe(
      caseIndex,
    );
  });

  it.each([
    ['one beam', smallStudy({ beams: 1 }), /Too few beams for an interval/],
    [
      'a tension test',
      smallStudy({ beams: 9, test: { kind: 'tension' } }),
      /Tensile strength, 5 % quantile.*Elongation/,
    ],
    ['a uniform load', smallStudy({ beams: 9, test: { kind: 'uniform' } }), /The weakest beam/],
    [
      'segment timber',
      {
        format: 1,
        name: 'S',
        product: 'segment-timber',
        beams: 20,
        section: { strips: 2, lamellae: 2 },
        sweep: { 'section.lamellae': [2, 3] },
      },
      /Fitted size factor.*cut along strip \d.*Windeck \(2021\)/,
    ],
  ])('is whole for %s', async (_, study, expected) => {
    expect((await reportOf(study)).words).toMatch(expected);
  });

  it('says that a run is unfinished, and why its beam is missing', async () => {
    const { run } = await reportOf(smallStudy({ beams: 9 }));
    const beams = await archive.beams.columns({ runId: run.runId, caseIndex: 0 });
    const weakest = [{ place: '', message: { en: 'It cannot be replayed.', de: '' } }];
    const page = reportPage(
      { run: { ...run, status: 'paused', beamsPlanned: 50 }, caseIndex: 0, beams, weakest },
      'en',
    );
    expect(wordsOf(page)).toMatch(
      /provisional and rest on 9 of 50 beams\..* Signature .* Result .*It cannot be replayed/,
    );
  });
});

describe('the first page', () => {
  const firstPage = async (study) => {
    const report = await reportOf(smallStudy({ beams: 80, ...study }), 'de');
    return { ...report, first: report.words.slice(0, report.words.indexOf('Unterschrift')) };
  };
  const german = (value, decimals = 1) => value.toFixed(decimals).replace('.', ',');
  const zonesOf = (...zones) => ({ zones: zones.map(([lamellae, grade]) => ({ lamellae, grade })) });

  it('gives the answer, the layup from the top down, and the joints as typed', async () => {
    const section = zonesOf([1, 'T26'], [2, 'T18'], [3, 'T11'], [1, 'T14'], [1, 'T22']);
    const { run, first } = await firstPage({ section, joints: { tensileStrength: 28.571 } });
    expect(first).toContain(
      'Frage Welche charakteristische Biegefestigkeit erreicht dieser Aufbau (Brettschichtholz, 100 × 240 mm)',
    );
    expect(first).toContain(
      `Antwort Das simulierte 5-%-Quantil der Biegefestigkeit beträgt ${german(run.cases[0].q05)} N/mm²`,
    );
    expect(first).toContain(
      'Randzone oben T22 1 30 Zwischenzone oben T14 1 30 Innenzone T11 3 90 Zwischenzone unten T18 2 60 Randzone unten T26 1 30',
    );
    expect(first).toMatch(/Unsicherheit der Festigkeit .* Modell gegenüber Versuchen: [\d,]+ bis [\d,]+ N/);
    expect(first).toContain('f t,j,k = 28,6 N/mm², f m,j,k = 40 N/mm² (Faktor 1,4)');
  });

  it('shows the joints that were entered, not those that a target class tries', async () => {
    const variants = [20, 31].map((value) => ({
      label: `J${value}`,
      set: { 'joints.tensileStrength': value },
    }));
    const { run, first } = await firstPage({ beams: 10, targetClass: 'GL32h', variants });
    expect(first).toMatch(/Welche Träger .* GL32h\? Antwort GL32h wird von \w+ der 2 verglichenen/);
    for (const [caseIndex, value] of [
      [11, 20],
      [12, 31],
    ]) {
      const { page } = await pageOfRun(sources, { runId: run.runId, language: 'de', caseIndex });
      expect(wordsOf(page)).toContain(`wie eingegeben Vorgegebene Festigkeit f t,j,k = ${value} N/mm²`);
    }
  });

  it('gives the range of a sweep', async () => {
    const { run, first } = await firstPage({ sweep: { 'joints.tensileStrength': [40, 12] } });
    const [high, low] = run.cases.map(({ q05 }) => german(q05));
    expect(first).toMatch(
      new RegExp(`reicht von ${low} N/mm² \\(Fall 2: .*\\) bis ${high} N/mm² \\(Fall 1: `),
    );
    expect(first).toContain('N/mm² 40; 12');
  });

  it('says what a member carries', async () => {
    const test = {
      kind: 'member',
      length: 3000,
      supports: [0, 3000],
      loads: [{ kind: 'uniform', value: 2 }],
    };
    const { run, first } = await firstPage({ test });
    const factor = german(run.cases[0].loadFactor.q05, 2);
    expect(first).toMatch(
      new RegExp(`Frage Welche Last .* das ${factor}-Fache .* Gegebene Lasten 2,00 kN/m`),
    );
  });

  it('says in how many cases a member fails in design', async () => {
    const test = {
      kind: 'member',
      length: 3000,
      supports: [0, 3000],
      loads: [{ kind: 'uniform', value: 1 }],
    };
    const { first } = await firstPage({ beams: 20, test, sweep: { 'test.loads.0.value': [0.5, 50] } });
    expect(first).toMatch(
      /des Lastfaktors reicht .* In 1 der 2 Fälle ist ein Nachweis der Bemessung nicht erfüllt/,
    );
  });

  it.each([
    [
      { test: { kind: 'tension' } },
      /charakteristische Zugfestigkeit [^?]*mm\)\? .*Freie Länge.*Aus Brettkennwerten/,
      false,
    ],
    [
      { product: 'segment-timber', beams: 5, section: { strips: 2, lamellae: 2 } },
      /\(Segmentschichtholz, [^?]*mm\)\?/,
      true,
    ],
  ])('asks for no class where there is none: %#', async (study, expected, hasTrapezoids) => {
    const { first, page } = await firstPage(study);
    expect(first).toMatch(expected);
    expect(page.slice(0, page.indexOf('Unterschrift')).includes('<polygon')).toBe(hasTrapezoids);
  });
});

describe("a user's words", () => {
  it('are escaped in text and in attributes', () => {
    expect(String(html`<b title="${'"x'}">${['<i>', html`<br />`, null, 0]}</b>`)).toBe(
      '<b title="&#34;x">&#60;i&#62;<br />0</b>',
    );
  });

  it.each(['<img src=x onerror=alert(1)>', '=1+1'])('stay text in every file: %s', async (name) => {
    const variants = [name, 'other'].map((label) => ({ label, set: {} }));
    const { run, page, words } = await reportOf(smallStudy({ name, seed: name, variants, beams: 30 }));
    expect(page).not.toContain('<img');
    expect(words).toContain(name);

    const request = { runId: run.runId, language: 'de' };
    const rows = Papa.parse(Buffer.from(await reportFiles.csv(sources, request)).toString(), {
      delimiter: ';',
    }).data;
    expect(rows[1][0]).toBe(name.replace(/^=/, "'="));
    const [cases, beams, inputs] = await readExcelFile(Buffer.from(await reportFiles.xlsx(sources, request)));
    expect([cases.data[1][0], beams.data[1][0], inputs.data[1][2]]).toEqual([name, name, name]);
  });
});

describe('glulab report', () => {
  it('takes a letterhead, and remembers the project for its study and the rest for all', async () => {
    const { json, glulab, write, path } = workspace();
    const study = write('s.json', smallStudy({ beams: 5, joints: { tensileStrength: 28.571 } }));
    expect((await glulab('run', study)).stdout).toMatch(/fm,j,k\s=\s40\sN/);
    await json('run', write('t.json', smallStudy({ beams: 6 })));
    writeFileSync(path('logo.png'), logo.jpeg);
    const report = async (...args) => {
      await json('report', ...args, '--out', 'r.html');
      return readFileSync(path('r.html'), 'utf8');
    };

    const company = ['--company', '<i>Holz & Co', '--company', 'Weg 1'];
    const page = await report(
      '1',
      ...company,
      '--logo',
      'logo.png',
      '--project',
      '=1+1',
      '--author',
      'A. Muster',
    );
    expect(wordsOf(page)).toMatch(
      /<i>Holz & Co Weg 1 .* Project =1\+1 Author A\. Muster .* Prepared A\. Muster/,
    );
    expect(page).toContain('<img src="data:image/jpeg;base64,');

    for (const [flag, value, message] of [
      ['--logo', study, /no PNG or JPEG/],
      ['--project', 'x'.repeat(121), /--project.*120/],
    ]) {
      const { code, stderr } = await glulab('report', '1', '--author', 'Other', flag, value);
      expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
    }

    await json('report', '1', '--out', 'r.xlsx');
    const [, , { data }] = await readExcelFile(path('r.xlsx'));
    expect(data.slice(1, 4).map((row) => row[2])).toEqual(['<i>Holz & Co, Weg 1', '=1+1', 'A. Muster']);
    expect(data.join(' ')).toMatch(/fm,j,k\s=\s40\sN/);

    const other = await report('2', '--logo', '');
    expect(other).toContain('A. Muster');
    expect(other).not.toMatch(/=1\+1|<img/);
  });

  it('writes each format, and refuses what it cannot do', async () => {
    const { json, glulab, write, path, archiveFile } = workspace();
    const { cases } = await json(
      'run',
      write('s.json', smallStudy({ beams: 20, sweep: { 'section.width': [80, 160] } })),
    );

    expect(await json('report', '1')).toEqual({ file: 'Small.html', format: 'html', runId: 1 });
    expect(wordsOf(readFileSync(path('Small.html'), 'utf8'))).toContain('The weakest beam');

    await json('report', '1', '--out', 'b.CSV', '--case', '2');
    const { data } = Papa.parse(readFileSync(path('b.CSV'), 'utf8').trim(), { header: true });
    expect(data).toHaveLength(20);
    expect(data.reduce((sum, row) => sum + Number(row['Strength (N/mm²)']), 0) / 20).toBeCloseTo(
      cases[1].mean,
      3,
    );

    await json('report', '1', '--format', 'xlsx', '--language', 'de');
    const sheets = await readExcelFile(path('Small.xlsx'));
    expect(sheets.map(({ sheet }) => sheet)).toEqual([
      'Fälle',
      'Träger',
      'Eingaben',
      'Festigkeitsklasse',
      'Zuverlässigkeit',
    ]);
    expect(sheets[3].data[1].join(' ')).toMatch(/ist maßgebend.*Regeln der Norm ergeben/);

    for (const args of [
      ['2'],
      ['1', '--out', 'a.pdf'],
      ['1', '--case', '3'],
      ['1', '--format', 'csv', '--out', archiveFile],
    ])
      expect((await glulab('report', ...args)).code).toBe(2);
  });
});
