import { scaleLinear } from 'd3-scale';
import {
  interpolateBlues,
  interpolateCividis,
  interpolateViridis,
  interpolateYlGnBu,
  interpolateYlOrBr,
} from 'd3-scale-chromatic';
import { cellCount } from '@core/mechanics/grid';
import { pulledCells } from '@core/mechanics/statics';
import type { BeamDetail } from '@core/results/beam';
import { cellStates } from '../scene/paint';
import { boardShades } from './board-shades';
import { hasYielded, valueAt, type Moment } from './playback';

export const colourModes = [
  'modulus',
  'strength',
  'knots',
  'density',
  'stress',
  'utilisation',
  'board',
  'grade',
  'wood',
] as const;
export type ColourMode = (typeof colourModes)[number];

export interface Colouring {
  /** CSS colours. On a scale they run evenly from its low end to its high one. */
  palette: string[];
  scale?: [low: number, high: number];
  /** Whether some cells lie below the scale, and some above it. They take the colour of its end. */
  isOpen?: [boolean, boolean];
  /** What each colour stands for, where they can be named. */
  names?: string[];
  /** An index into the palette. */
  shadeOf(cell: number, moment: Moment): number;
}

/** Odd, so that zero has a shade of its own on a scale from compression to tension. */
const shades = 129;
const unknown = '#9aa1a8';
/** Tol's light scheme, without its red, which would compete with the cracks. */
const distinct = ['#77aadd', '#eedd88', '#44bb99', '#ffaabb', '#99ddff', '#aaaa00', '#dddddd'];
const spruce = ['#efd9ab', '#e6c995', '#ebd2a2', '#e0bf8a', '#f1ddb3'];

const compressionToTension = (at: number) =>
  at < 0.5 ? interpolateBlues(0.9 * (1 - 2 * at)) : interpolateYlOrBr(0.72 * (2 * at - 1));

/** Without its darkest end, on which neither marks nor a dark window would show. */
const viridis = (at: number) => interpolateViridis(0.08 + 0.92 * at);

/** Round ends for a scale. They leave out this share of the values at each end, lest a few dull all others. */
function endsOf(values: Float64Array, outliers: number): [number, number] {
  const sorted = values.filter(Number.isFinite).sort();
  const skipped = Math.floor(outliers * sorted.length);
  const [low, high] = scaleLinear()
    .domain([sorted[skipped], sorted[sorted.length - 1 - skipped]])
    .nice(12)
    .domain();
  return [low, high > low ? high : low + 1];
}

const openEnds = (
  [low, high]: [number, number],
  all: (Float32Array | Float64Array)[],
): [boolean, boolean] => [
  all.some((values) => values.some((value) => value < low)),
  all.some((values) => values.some((value) => value > high)),
];

function onScale(
  interpolate: (at: number) => string,
  range: { scale: [number, number]; isOpen?: [boolean, boolean] },
  valueOf: (cell: number, moment: Moment) => number,
): Colouring {
  const [low, high] = range.scale;
  return {
    palette: Array.from({ length: shades }, (_, shade) => interpolate(shade / (shades - 1))),
    ...range,
    shadeOf(cell, moment) {
      const at = (valueOf(cell, moment) - low) / (high - low);
      return Number.isNaN(at) ? -1 : Math.round((shades - 1) * Math.max(0, Math.min(at, 1)));
    },
  };
}

export const hasDensities = ({ wood }: BeamDetail): boolean =>
  wood.boards.some((board) => board.density !== undefined);

export function colouringOf(mode: ColourMode, beam: BeamDetail): Colouring {
  const { layout, cells, wood, frames } = beam;
  const { mesh, loading } = layout;
  const pulled = pulledCells(mesh, loading);
  const byZone = (tensile: Float64Array, compressive: Float64Array) => (cell: number) =>
    (pulled[cell] ? tensile : compressive)[cell];
  const overAllCells = (
    interpolate: (at: number) => string,
    valueOf: (cell: number) => number,
    outliers = 0,
  ) => {
    const values = Float64Array.from({ length: cellCount(mesh) }, (_, cell) => valueOf(cell));
    // Joints are outliers too: a study may make them unbreakable.
    const scale = endsOf(
      values.filter((_, cell) => !outliers || !cells.isJoint[cell]),
      outliers,
    );
    return onScale(interpolate, { scale, isOpen: openEnds(scale, [values]) }, (cell) => values[cell]);
  };
  const byBoard = (palette: string[]): Colouring => {
    const shadeOfBoard = boardShades(mesh, wood, palette.length);
    return { palette, shadeOf: (cell) => shadeOfBoard[wood.board[cell]] };
  };

  switch (mode) {
    case 'modulus':
      return overAllCells(viridis, byZone(cells.tensileModulus, cells.compressiveModulus), 0.02);
    case 'strength':
      return overAllCells(viridis, byZone(cells.tensileStrength, cells.compressiveStrength), 0.02);
    case 'knots':
      return overAllCells(interpolateYlGnBu, (cell) => wood.knotRatio[cell]);
    case 'density':
      return overAllCells(interpolateCividis, (cell) => wood.boards[wood.board[cell]].density ?? NaN);
    case 'stress': {
      const { stress } = frames.reduce((peak, frame) => (frame.load > peak.load ? frame : peak));
      const bothSigns = Float64Array.from(
        { length: 2 * stress.length },
        (_, i) => (i % 2 ? 1 : -1) * stress[i >> 1],
      );
      const scale = endsOf(bothSigns, 0.003);
      const isOpen = openEnds(
        scale,
        frames.map((frame) => frame.stress),
      );
      return onScale(compressionToTension, { scale, isOpen }, (cell, moment) =>
        valueAt(moment, 'stress', cell),
      );
    }
    case 'utilisation':
      return onScale(compressionToTension, { scale: [-1, 1] }, (cell, moment) =>
        valueAt(moment, 'utilisation', cell),
      );
    case 'grade': {
      const names = [...new Set(wood.boards.map((board) => board.grade))];
      const gradeOf = wood.boards.map((board) => names.indexOf(board.grade));
      const palette = names.map((_, grade) => distinct[grade % distinct.length]);
      return { palette, names, shadeOf: (cell) => gradeOf[wood.board[cell]] };
    }
    case 'board':
      return byBoard(distinct);
    case 'wood':
      return byBoard(spruce);
  }
}

/** Reads d3's two notations, `#rrggbb` and `rgb(r, g, b)`. */
export function channelsOf(colour: string): number[] {
  const isHex = colour.startsWith('#');
  return (colour.match(isHex ? /\w\w/g : /\d+/g) ?? []).map((part) => parseInt(part, isHex ? 16 : 10));
}

/** Each cell's colour and state at a moment, as `Paint.colours`. */
export function paintCells(beam: BeamDetail, { palette, shadeOf }: Colouring, moment: Moment): Uint8Array {
  const channels = [unknown, ...palette].map(channelsOf);
  const count = cellCount(beam.layout.mesh);
  const colours = new Uint8Array(4 * count);
  for (let cell = 0; cell < count; cell++) {
    const shade = channels[shadeOf(cell, moment) + 1];
    for (let channel = 0; channel < 3; channel++) colours[4 * cell + channel] = shade[channel];
    if (hasYielded(moment, cell)) colours[4 * cell + 3] = cellStates.yielded;
  }
  const { cracks, ending } = beam.outcome;
  // A failure in compression stands last among the cracks.
  const crushed = ending === 'compression' ? cracks.at(-1) : undefined;
  for (const crack of cracks.slice(0, moment.cracks))
    colours[4 * crack.cell + 3] = crack === crushed ? cellStates.crushed : cellStates.cracked;
  return colours;
}
