import { text, type Language, type Text } from '../base/text';
import { Stream } from '../random/stream';
import { fileOfSheets, type TableFile } from '../tables/read';
import type { Kind } from './quantities';

type Entry = Text | string | number | null;
interface Template {
  name: Text;
  header: Entry[];
  rows(random: Stream): Entry[][];
}

const round = (value: number, decimals = 0) => Number(value.toFixed(decimals));
const times = (count: number, row: (number: number) => Entry[]) =>
  Array.from({ length: count }, (_, i) => row(i + 1));
const density = text('Density [kg/m³]', 'Rohdichte [kg/m³]');
const dynamicModulus = text('Dynamic modulus [N/mm²]', 'Dynamischer E-Modul [N/mm²]');
const staticModulus = text('Static modulus [N/mm²]', 'Statischer E-Modul [N/mm²]');
const tensileStrength = text('Tensile strength [N/mm²]', 'Zugfestigkeit [N/mm²]');

const templates: Record<Kind, Template> = {
  boards: {
    name: text('Made-up boards', 'Erfundene Bretter'),
    header: [
      text('Board', 'Brett'),
      text('Group', 'Gruppe'),
      density,
      text('Moisture [%]', 'Holzfeuchte [%]'),
      'KAR',
      dynamicModulus,
      staticModulus,
      tensileStrength,
    ],
    rows: (random) =>
      times(120, (number) => {
        const better = number > 60;
        const rho = (better ? 485 : 440) + 35 * random.normal();
        const knot = random.beta(6, better ? 24 : 16);
        const modulus =
          13_300 * Math.exp(0.0022 * (rho - 460) - 0.5 * (knot - 0.24) + 0.09 * random.normal());
        const local = 0.93 * modulus * Math.exp(0.05 * random.normal());
        const strength = 0.0027 * local * Math.exp(-1.5 * (knot - 0.24) + 0.19 * random.normal());
        const moisture = round(11 + 0.9 * random.normal(), 1);
        return [
          `B${number}`,
          better ? 'B' : 'A',
          round(rho),
          moisture,
          round(knot, 2),
          round(modulus),
          round(local),
          round(strength, 1),
        ];
      }),
  },
  joints: {
    name: text('Made-up joint tests', 'Erfundene Keilzinkenversuche'),
    header: [
      text('Specimen', 'Probe'),
      density,
      staticModulus,
      tensileStrength,
      text('Place of failure', 'Bruchort'),
    ],
    rows: (random) =>
      times(40, (number) => {
        const rho = 460 + 35 * random.normal();
        const modulus = 13_000 * Math.exp(0.0024 * (rho - 460) + 0.1 * random.normal());
        const [joint, wood] = [37, 45].map(
          (usual) => usual * Math.exp(5e-5 * (modulus - 13_000) + 0.15 * random.normal()),
        );
        return [
          `J${number}`,
          round(rho),
          round(modulus),
          round(Math.min(joint, wood), 1),
          joint < wood ? text('joint', 'Keilzinkenverbindung') : text('wood', 'Holz'),
        ];
      }),
  },
  beams: {
    name: text('Made-up beam tests', 'Erfundene Trägerversuche'),
    header: [
      text('Beam', 'Träger'),
      text('Bending strength [N/mm²]', 'Biegefestigkeit [N/mm²]'),
      staticModulus,
      text('Censored', 'Zensiert'),
    ],
    rows: (random) =>
      times(20, (number) => [
        `T${number}`,
        round(39 + 6 * random.normal(), 1),
        round(13_500 + 600 * random.normal()),
        text('no', 'nein'),
      ]),
  },
  'as-built': {
    name: text('Made-up beam as built', 'Erfundener ausgeführter Träger'),
    header: [
      text('Lamella', 'Lamelle'),
      'Position [mm]',
      'KAR',
      text('Finger joint', 'Keilzinkenverbindung'),
      density,
      dynamicModulus,
    ],
    rows: (random) =>
      [
        [3100, 7400],
        [1900, 6200],
        [4300, 8800],
      ].flatMap((joints, i) =>
        [0, ...joints].flatMap((start, board) => {
          const rows: Entry[][] = start > 0 ? [[i + 1, start, null, 'x', null, null]] : [];
          const values = [round(480 + 30 * random.normal()), round(14_500 + 1300 * random.normal())];
          for (let at = start + 300; at < (joints[board] ?? 10_800) - 200; at += 450 + 50 * random.below(9))
            rows.push([
              i + 1,
              at,
              round(random.beta(3, 16), 2),
              null,
              ...(at === start + 300 ? values : [null, null]),
            ]);
          return rows;
        }),
      ),
  },
};

/** A small table of made-up values that shows the columns which Glulab expects. */
export function templateOf(kind: Kind, language: Language) {
  const { name, header, rows } = templates[kind];
  const said = (entry: Entry) => (entry !== null && typeof entry === 'object' ? entry[language] : entry);
  return {
    name: name[language],
    columns: header.map((entry) => String(said(entry))),
    rows: rows(new Stream('template', kind)).map((row) => row.map(said)),
  };
}

export function templateFile(kind: Kind, language: Language): TableFile {
  const { name, columns, rows } = templateOf(kind, language);
  const lines = [columns, ...rows].map((row, i) => ({ line: i + 1, cells: row.map((cell) => cell ?? '') }));
  return fileOfSheets(name, [{ name, rows: lines }]);
}
