import { text, type Language } from '../base/text';
import { failureModeNames, failureModes } from '../mechanics/failure-mode';
import { placeOf, type Mesh } from '../mechanics/grid';
import type { Member } from '../mechanics/loading';
import type { BeamColumns } from '../results/beam';
import { rareModesOf } from '../results/derived';
import { deflectionGauge, givenStress, loadsText, memberWords } from '../results/member';
import type { CaseResult, Run } from '../results/run';
import { screeningWords } from '../results/screening-words';
import { caseLabel, fieldName, fieldUnit } from '../study/describe';
import { valueText } from '../study/describe/names';
import { formatterOf } from './formatter';
import { asReleased } from './released-words';
import type { Cell, Table } from './table';

const stress = 'N/mm²';

// A soft hyphen helps a narrow column of the report, and would show in a spreadsheet.
const titled = (name: string, unit = '') => (unit ? `${name} (${unit})` : name).replaceAll('\u00ad', '');
export const rounded = (value: number | null, decimals = 3) =>
  value === null ? null : Number(value.toFixed(decimals));

/** A row a case, and a column for each swept field, so that a spreadsheet can plot it. */
export function casesTable(cases: { run: Run; result: CaseResult }[], language: Language): Table {
  const { word, say } = formatterOf(language);
  const paths = [...new Set(cases.flatMap(({ result }) => Object.keys(result.swept)))];
  const sweptCell = (path: string, value: unknown): Cell =>
    typeof value === 'number' ? value : value === undefined ? null : say(valueText(path, value));

  type Column = [title: string, cell: (result: CaseResult, run: Run) => Cell];
  const ofMembers: Column[] = [
    [
      say(memberWords.load),
      ({ layout: { mesh, loading }, loadFactor }) =>
        loading.kind === 'member' && loadFactor ? say(loadsText(mesh, loading, loadFactor.q05)) : null,
    ],
    [say(memberWords.loadFactor), ({ loadFactor }) => rounded(loadFactor?.q05 ?? null)],
    [say(memberWords.meanFactor), ({ loadFactor }) => rounded(loadFactor?.mean ?? null)],
    [titled(say(memberWords.deflection), 'mm'), ({ deflection }) => rounded(deflection?.mean ?? null)],
    [titled(say(memberWords.deflectionSd), 'mm'), ({ deflection }) => rounded(deflection?.sd ?? null)],
  ];
  const ofScreening: Column[] = [
    [say(screeningWords.screened), ({ screening }) => screening?.screened ?? null],
    [say(screeningWords.tested), ({ screening }) => screening?.tested ?? null],
  ];
  const columns: Column[] = [
    [word('study'), (_, run) => run.name],
    [word('case'), (result) => say(caseLabel(result))],
    ...paths.map((path): Column => [
      titled(asReleased(say(fieldName(path)), language), fieldUnit(path)),
      ({ swept }) => sweptCell(path, swept[path]),
    ]),
    [titled(word('q05'), stress), ({ q05 }) => rounded(q05)],
    [titled(word('intervalFrom'), stress), ({ q05Interval }) => rounded(q05Interval[0])],
    [titled(word('intervalTo'), stress), ({ q05Interval }) => rounded(q05Interval[1])],
    [word('class'), ({ strengthClass }) => strengthClass],
    [titled(word('mean'), stress), ({ mean }) => rounded(mean)],
    [titled(word('sd'), stress), ({ sd }) => rounded(sd)],
    [titled(word('localModulus'), stress), ({ meanModulus }) => rounded(meanModulus, 1)],
    [titled(word('globalModulus'), stress), ({ meanGlobalModulus }) => rounded(meanGlobalModulus, 1)],
    [titled(word('jointShare'), '%'), ({ jointShare }) => rounded(jointShare && 100 * jointShare)],
    [word('beams'), ({ beams }) => beams],
    [word('unsolved'), ({ unsolved }) => unsolved],
    ...(cases.some(({ result }) => result.screening) ? ofScreening : []),
    ...(cases.some(({ result }) => result.loadFactor) ? ofMembers : []),
    ...rareModesOf(cases.map(({ result }) => result)).map((mode): Column => [
      titled(say(failureModeNames[mode]), '%'),
      ({ modeShares }) => rounded(100 * (modeShares?.[mode] ?? 0)),
    ]),
  ];
  return {
    name: word('cases'),
    columns: columns.map(([title]) => title),
    rows: cases.map(({ run, result }) => columns.map(([, cell]) => cell(result, run))),
  };
}

const memberColumns = [
  text('Load factor', 'Lastfaktor'),
  text('Deflection under the given loads (mm)', 'Durchbiegung unter den gegebenen Lasten (mm)'),
  text('Last crack at (mm)', 'Letzter Riss bei (mm)'),
];

function memberCells(mesh: Mesh, member: Member, beams: BeamColumns) {
  const [given, gauge] = [givenStress(mesh, member), deflectionGauge(mesh, member)];
  return (beam: number): Cell[] => [
    rounded(beams.strength[beam] / given, 4),
    rounded(gauge.of(beams.globalModulus[beam])),
    (placeOf(mesh, beams.lastCrack[beam]).column + 0.5) * mesh.cellLength,
  ];
}

/** A row a beam. Beams count from 1, as in the window; an unsolved beam keeps its row. */
export function beamsTable(cases: { result: CaseResult; beams: BeamColumns }[], language: Language): Table {
  const { word, say } = formatterOf(language);
  const more = cases.some(({ result }) => result.loadFactor) ? memberColumns.map(say) : [];
  const modes = failureModes.map((mode) => asReleased(say(failureModeNames[mode]), language));
  const rows = cases.flatMap(({ result, beams }) => {
    const label = say(caseLabel(result));
    const { mesh, loading } = result.layout;
    const ofMember = loading.kind === 'member' ? memberCells(mesh, loading, beams) : undefined;
    return Array.from(beams.strength, (strength, i): Cell[] => {
      const name = [label, beams.first + i + 1];
      if (Number.isNaN(strength))
        return [...name, null, word('unsolved'), ...Array<null>(6 + more.length).fill(null)];
      const { row, column } = placeOf(mesh, beams.firstCrack[i]);
      return [
        ...name,
        rounded(strength, 4),
        modes[beams.mode[i]],
        rounded(beams.localModulus[i], 1),
        rounded(beams.globalModulus[i], 1),
        (column + 0.5) * mesh.cellLength,
        row + 1,
        beams.crackCount[i],
        beams.yieldCount[i],
        ...(ofMember?.(i) ?? Array<null>(more.length).fill(null)),
      ];
    });
  });
  const columns = [
    word('case'),
    word('beam'),
    titled(word('strength'), stress),
    word('failureIn'),
    titled(word('localModulus'), stress),
    titled(word('globalModulus'), stress),
    titled(word('crackPlace'), 'mm'),
    word('crackLamella'),
    word('cracks'),
    word('yieldedCells'),
    ...more,
  ];
  return { name: word('beams'), columns, rows };
}
