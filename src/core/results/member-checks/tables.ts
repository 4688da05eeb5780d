import { numberFormats } from '../../base/numbers';
import { joined, text, verbatim, type Language, type Text } from '../../base/text';
import { depthOf, type Mesh } from '../../mechanics/grid';
import { usualBearingLength, type Design } from '../../products/kit/design';
import { bearingLengthField, designValueFields } from '../../products/kit/design-fields';
import { textOf } from '../../products/kit/field-text';
import { editions } from '../../standards/editions';
import { strengthClasses } from '../../standards/en14080-classes';
import { sharedStrengths } from '../../standards/en14080-shared-strengths';
import { actionFactors, equilibriumFactors } from '../../standards/en1990-combinations';
import { modificationFactor } from '../../standards/en1995-design-strength';
import type { Check, MemberChecks } from './checks';
import { checkName, outsideTests, wholePercent } from './words';

/** A column holds words unless it has decimals. */
export interface CheckColumn {
  title: Text;
  unit?: string;
  decimals?: number;
}
export type CheckCell = Text | number | null;

/** One description for the window, the report, the spreadsheet and the command line. */
export interface CheckTable {
  title: Text;
  /** For a sheet of a workbook. */
  name: Text;
  columns: CheckColumn[];
  rows: CheckCell[][];
  /** The row that governs. */
  marked?: number;
  notes: Text[];
}

export const cellText = (cell: CheckCell, { decimals }: CheckColumn, language: Language): string =>
  cell !== null && typeof cell === 'object' ? cell[language] : numberFormats(language).number(cell, decimals);

export const columnTitle = ({ title, unit }: CheckColumn, language: Language): string =>
  unit ? `${title[language]} (${unit})` : title[language];

const column = (en: string, de: string, decimals?: number, unit?: string): CheckColumn => ({
  title: text(en, de),
  decimals,
  unit,
});
const checkColumn = column('Check', 'Nachweis');
const placeColumn = column('At', 'Bei', 2, 'm');
const unitColumn = column('Unit', 'Einheit');
const unitOf = ({ kind }: Check) =>
  verbatim(kind === 'bending' || kind === 'simulatedBending' ? 'kNm' : 'kN');
const combinations = { permanent: verbatim('G'), variable: verbatim('G + Q') };

const designTable = (all: MemberChecks): CheckTable => ({
  title: text(
    'Design utilisations, with partial factors: at most 100 % passes',
    'Ausnutzung in der Bemessung, mit Teilsicherheitsbeiwerten: erfüllt bis 100 %',
  ),
  name: text('Design utilisations', 'Ausnutzung (Bemessung)'),
  columns: [
    checkColumn,
    placeColumn,
    column('Loads', 'Lasten'),
    column('k_{mod}', 'k_{mod}', 2),
    column('Effect E_{d}', 'Einwirkung E_{d}', 1),
    column('Resistance R_{d}', 'Widerstand R_{d}', 1),
    unitColumn,
    column('Utilisation', 'Ausnutzung', 0, '%'),
  ],
  rows: all.checks.map((check) => {
    const { at, combination, kmod, effect, resistance, utilisation } = check.design;
    const values = [kmod, effect, resistance, unitOf(check), wholePercent(utilisation)];
    return [checkName(check, all), at / 1000, combinations[combination], ...values];
  }),
  marked: all.checks.findIndex(
    ({ kind, design }) => kind === all.governing.kind && design.at === all.governing.design.at,
  ),
  notes: [
    text(
      'G is the permanent loads alone. In G + Q the variable loads stand span by span where that is worse, as one action without ψ_{0}. Shear is taken at the support’s axis, unreduced. The simulated bending (5 % quantile, found under the loads as given) and Windeck’s model are for comparison: they are no checks of EN 1995-1-1.',
      'G sind die ständigen Lasten allein. Bei G + Q stehen die veränderlichen Lasten feldweise ungünstig, als eine Einwirkung ohne ψ_{0}. Die Querkraft gilt in der Auflagerachse, ohne Abminderung. Die simulierte Biegung (5-%-Quantil, ermittelt unter den gegebenen Lasten) und Windecks Modell dienen dem Vergleich: Sie sind keine Nachweise nach EN 1995-1-1.',
    ),
  ],
});

function characteristicTable(all: MemberChecks): CheckTable {
  const factor = ({ characteristic }: Check) => characteristic.loadFactor ?? Infinity;
  const lowest = [...new Set(all.checks.map(({ kind }) => kind))].map((kind) =>
    all.checks
      .filter((check) => check.kind === kind)
      .reduce((a, b) => (factor(b) < (1 - 1e-9) * factor(a) ? b : a)),
  );
  return {
    title: text(
      'Characteristic short-term load factors, without any safety factor',
      'Charakteristische Kurzzeit-Lastfaktoren, ohne jeden Sicherheitsbeiwert',
    ),
    name: text('Characteristic load factors', 'Charakteristische Lastfaktoren'),
    columns: [
      checkColumn,
      placeColumn,
      column('Effect E_{k}', 'Einwirkung E_{k}', 1),
      column('Resistance R_{k}', 'Widerstand R_{k}', 1),
      unitColumn,
      column('Load factor', 'Lastfaktor', 2),
    ],
    rows: lowest.map((check) => {
      const { at, effect, resistance, loadFactor } = check.characteristic;
      return [checkName(check, all), at / 1000, effect, resistance, unitOf(check), loadFactor];
    }),
    notes: [
      text(
        'All loads stand as given and rise together, as in the simulation; of the supports, the worst is shown. A factor above 1 does not mean that a check passes. The simulation knows no shear failure, and most beams are stronger in shear than the characteristic value: the share that passes it is no share of shear failures.',
        'Alle Lasten stehen wie eingegeben und wachsen gemeinsam, wie in der Simulation; gezeigt ist das ungünstigste Auflager. Ein Faktor über 1 heißt nicht, dass ein Nachweis erfüllt ist. Die Simulation kennt keinen Schubbruch, und die meisten Träger sind schubfester als der charakteristische Wert: Der Anteil, der ihn überschreitet, ist kein Anteil an Schubbrüchen.',
      ),
    ],
  };
}

const supportTable = (all: MemberChecks, mesh: Mesh): CheckTable => ({
  title: text('Supports', 'Auflager'),
  name: text('Supports', 'Auflager'),
  columns: [
    placeColumn,
    column('max F_{d}', 'max F_{d}', 1, 'kN'),
    column('min F_{d}', 'min F_{d}', 1, 'kN'),
    column('Length', 'Länge', 0, 'mm'),
    column('Needed', 'Nötig', 0, 'mm'),
    column('l_{ef}', 'l_{ef}', 0, 'mm'),
    column('k_{c,90}', 'k_{c,90}', 2),
    column('Windeck, in service', 'Windeck, Gebrauchstauglichkeit', 0, '%'),
  ],
  rows: all.supports.map(({ at, maxReaction, minReaction, bearing }) => [
    at / 1000,
    maxReaction,
    minReaction,
    ...(bearing
      ? [
          bearing.length,
          bearing.neededLength,
          bearing.effectiveLength,
          bearing.factor,
          wholePercent(bearing.serviceUtilisation),
        ]
      : Array<null>(5).fill(null)),
  ]),
  notes: [
    text(
      'A negative force lifts. The length needed is the shortest by EN 1995-1-1; k_{c,90} drops to 1 above 400 mm, and within two depths of a point load or another support. The last column is the utilisation where the indentation is only a matter of serviceability: with k_{mod}, without partial factors.',
      'Eine negative Kraft hebt ab. Nötig ist die kürzeste Länge nach EN 1995-1-1; k_{c,90} fällt auf 1 über 400 mm sowie näher als 2 h an einer Einzellast oder einem anderen Auflager. Die letzte Spalte ist die Ausnutzung, wenn die Eindrückung nur die Gebrauchstauglichkeit betrifft: mit k_{mod}, ohne Teilsicherheitsbeiwerte.',
    ),
    ...outsideTests(all, depthOf(mesh)),
  ],
});

const sourceOf = ({ edition, confirmed }: (typeof editions)[keyof typeof editions]): Text =>
  text(
    '{edition}, {status, select, twosources {two secondary sources} onesource {one secondary source} other {from memory}}',
    '{edition}, {status, select, twosources {zwei Sekundärquellen} onesource {eine Sekundärquelle} other {aus dem Gedächtnis}}',
    { edition, status: confirmed.replace('-', '') },
  );

function basisTable({ strengthClass, isClassNamed, isCovered, settings, assumed }: MemberChecks): CheckTable {
  const [isAssumed, isGiven] = [text('assumed', 'angenommen'), text('given', 'eingegeben')];
  const numbers = (...values: number[]) =>
    joined(
      values.map((value) => textOf(value)),
      ' / ',
    );
  const stress = (value: number) => joined([textOf(value), verbatim('N/mm²')], '\u00a0');
  const ofGlulam = (source: Text) =>
    isCovered
      ? source
      : text('assumed, as for glulam: {source}', 'angenommen wie für Brettschichtholz: {source}', { source });
  const [ofClasses, ofShared, ofCode] = [
    editions.en14080Classes,
    editions.en14080Shared,
    editions.en1995,
  ].map((edition) => ofGlulam(sourceOf(edition)));
  const setting = (key: keyof Design, usualSource?: Text): CheckCell[] => {
    const spec = designValueFields[key];
    return [
      joined([spec.name, ...(spec.symbol ? [verbatim(spec.symbol)] : [])], ' '),
      textOf(settings[key], spec),
      assumed.includes(key) ? joined([isAssumed, ...(usualSource ? [usualSource] : [])], ': ') : isGiven,
    ];
  };
  const kmods = (['permanent', settings.loadDuration] as const).map((duration) =>
    modificationFactor(settings.serviceClass, duration),
  );
  const ofClass = strengthClass && [
    [
      designValueFields.strengthClass.name,
      verbatim(strengthClass),
      isClassNamed ? isGiven : text('simulated at the reference beam', 'am Referenzträger simuliert'),
    ],
    [
      text('Bending strength f_{m,g,k}', 'Biegefestigkeit f_{m,g,k}'),
      stress(strengthClasses[strengthClass].strength),
      ofClasses,
    ],
    [text('Depth factor k_{h}', 'Höhenfaktor k_{h}'), numbers(settings.kh), ofCode],
  ];
  return {
    title: text('Basis of the checks', 'Grundlagen der Nachweise'),
    name: text('Basis of the checks', 'Grundlagen der Nachweise'),
    columns: [
      column('Quantity', 'Größe'),
      column('Value', 'Wert'),
      column('Source and status', 'Quelle und Stand'),
    ],
    rows: [
      ...(ofClass ?? []),
      [
        text('Shear strength f_{v,g,k}', 'Schubfestigkeit f_{v,g,k}'),
        stress(sharedStrengths.shear),
        ofShared,
      ],
      [
        text('Strength across the grain f_{c,90,g,k}', 'Querdruckfestigkeit f_{c,90,g,k}'),
        stress(sharedStrengths.acrossGrain),
        ofShared,
      ],
      setting('serviceClass'),
      setting('loadDuration'),
      [text('k_{mod} for G / G + Q', 'k_{mod} für G / G + Q'), numbers(...kmods), ofCode],
      setting(
        'materialFactor',
        text('German annex to {source}', 'deutscher Anhang zu {source}', {
          source: sourceOf(editions.en1995),
        }),
      ),
      setting('crackFactor', sourceOf(editions.en1995)),
      [text('l_{ef} and k_{c,90}', 'l_{ef} und k_{c,90}'), text('by support', 'je Auflager'), ofCode],
      ...(assumed.includes('bearingLengths')
        ? [[bearingLengthField.name, textOf(usualBearingLength, bearingLengthField), isAssumed]]
        : []),
      setting('allowedDeformation'),
      [
        verbatim('γ_{G} / γ_{Q}'),
        numbers(actionFactors.permanent, actionFactors.variable),
        sourceOf(editions.en1990),
      ],
      [
        text('γ_{G} favourable; for uplift', 'γ_{G} günstig; beim Abheben'),
        joined(
          [
            numbers(actionFactors.favourablePermanent),
            numbers(equilibriumFactors.lifting, equilibriumFactors.holding),
          ],
          '; ',
        ),
        sourceOf(editions.en1990Favourable),
      ],
    ],
    notes: [
      text(
        'The standards themselves were not at hand. Check these values against them and against your national annex.',
        'Die Normen selbst lagen nicht vor. Diese Werte sind an ihnen und am Nationalen Anhang zu prüfen.',
      ),
    ],
  };
}

export const checkTables = (all: MemberChecks, mesh: Mesh): CheckTable[] => [
  designTable(all),
  characteristicTable(all),
  supportTable(all, mesh),
  basisTable(all),
];
