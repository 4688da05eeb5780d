import { expect, test } from 'vitest';
import { cellAt, cellCount } from '@core/mechanics/grid';
import { channelsOf, colouringOf, colourModes, paintCells } from '@renderer/inspector/colouring';
import { legsOf, momentAt } from '@renderer/inspector/playback';
import { cellStates } from '@renderer/scene/paint';
import { glulam, replay, segmentTimber } from './replay';

const beam = replay(glulam, 30).find(
  ({ outcome }) => outcome.cracks.length > 1 && outcome.yielded.length > 0,
)!;
const { mesh } = beam.layout;
const legs = legsOf(beam.frames);
const failed = momentAt(legs, 1);
const allCells = Array.from({ length: cellCount(mesh) }, (_, cell) => cell);

test('reads both notations of a colour', () => {
  expect(channelsOf('#44bb09')).toEqual([68, 187, 9]);
  expect(channelsOf('rgb(0, 32, 181)')).toEqual([0, 32, 181]);
});

const byZone = (tensile, compressive) => (cell) => (cell < cellAt(mesh, 5, 0) ? tensile : compressive)[cell];
test.each([
  ['modulus', byZone(beam.cells.tensileModulus, beam.cells.compressiveModulus)],
  ['strength', byZone(beam.cells.tensileStrength, beam.cells.compressiveStrength)],
  ['knots', (cell) => beam.wood.knotRatio[cell]],
  ['density', (cell) => beam.wood.boards[beam.wood.board[cell]].density],
  ['stress', (cell) => failed.from.stress[cell]],
  ['utilisation', (cell) => failed.from.utilisation[cell]],
] as const)('the legend reads each cell’s %s back from its colour', (mode, valueOf) => {
  const { palette, scale, isOpen = [false, false], shadeOf } = colouringOf(mode, beam);
  const [low, high] = scale!;
  const step = (high - low) / (palette.length - 1);
  const beyond = [(value) => value < low - 1e-5, (value) => value > high + 1e-5].map(
    (is) => allCells.map(valueOf).filter(is).length,
  );
  for (const cell of allCells) {
    const shown = Math.max(low, Math.min(valueOf(cell), high));
    expect(Math.abs(low + step * shadeOf(cell, failed) - shown)).toBeLessThan(0.501 * step);
  }
  beyond.forEach((count, end) => expect(count).toBeLessThanOrEqual(isOpen[end] ? 0.05 * allCells.length : 0));
});

test.each(['modulus', 'strength', 'knots', 'density'] as const)(
  'the %s scale needs no colour vision',
  (mode) => {
    const { palette } = colouringOf(mode, beam);
    const lightness = palette
      .filter((_, shade) => shade % 8 === 0)
      .map((colour) => channelsOf(colour).reduce((sum, part, i) => sum + part * [0.21, 0.72, 0.07][i], 0));
    expect(new Set(lightness.slice(1).map((next, i) => Math.sign(next - lightness[i]))).size).toBe(1);
  },
);

test('boards that meet at a joint differ in colour, and grades are named', () => {
  const { shadeOf } = colouringOf('board', beam);
  const joints = allCells.filter((cell) => beam.cells.isJoint[cell] && (cell + 1) % mesh.columns > 0);
  expect(joints.length).toBeGreaterThan(3);
  for (const joint of joints) expect(shadeOf(joint, failed)).not.toBe(shadeOf(joint + 1, failed));
  const grades = colouringOf('grade', beam);
  expect([0, mesh.columns].map((cell) => grades.names![grades.shadeOf(cell, failed)])).toEqual([
    'EDYN-2',
    'VIS-2',
  ]);
});

test('cells are marked as cracked or yielded once they are', () => {
  const inState = (time, state) => {
    const colours = paintCells(beam, colouringOf('wood', beam), momentAt(legs, time));
    return new Set(allCells.filter((cell) => colours[4 * cell + 3] === state));
  };
  expect(inState(0, cellStates.whole).size).toBe(allCells.length);
  expect(inState(legs[0].end, cellStates.cracked)).toEqual(new Set([beam.outcome.cracks[0].cell]));
  expect(inState(1, cellStates.cracked)).toEqual(new Set(beam.outcome.cracks.map(({ cell }) => cell)));
  expect(inState(1, cellStates.yielded)).toEqual(new Set(beam.outcome.yielded));
});

test('boards differ in colour also where their numbers are a whole palette apart', () => {
  const [segment] = replay({ ...segmentTimber, section: { lamellae: 2, strips: 7 } }, 1);
  const { shadeOf } = colouringOf('board', segment);
  const joint = segment.cells.isJoint.indexOf(1);
  expect(shadeOf(joint, failed)).not.toBe(shadeOf(joint + 7, failed));
});

test('a beam without knots still has a scale', () => {
  const clear = { ...beam, wood: { ...beam.wood, knotRatio: new Float32Array(allCells.length) } };
  const { scale, shadeOf } = colouringOf('knots', clear);
  expect([scale, shadeOf(0, failed)]).toEqual([[0, 1], 0]);
});

test('unbreakable joints do not stretch the scale of strengths', () => {
  const [segment] = replay({ ...segmentTimber, joints: { method: 'unbreakable' } }, 1);
  const { scale, isOpen } = colouringOf('strength', segment);
  expect(Math.max(...segment.cells.tensileStrength)).toBeGreaterThan(500);
  expect(scale).toEqual(colouringOf('strength', replay(segmentTimber, 1)[0]).scale);
  expect(isOpen![1]).toBe(true);
});

test('segment timber has a colour for every cell in every mode', () => {
  const [segment] = replay(segmentTimber, 1);
  const moment = momentAt(legsOf(segment.frames), 0.5);

  for (const mode of colourModes) {
    const { palette, shadeOf } = colouringOf(mode, segment);
    for (let cell = 0; cell < cellCount(segment.layout.mesh); cell++)
      expect(palette[shadeOf(cell, moment)]).toBeTruthy();
  }
});

test('a crushed cell is marked apart from the cracks', () => {
  const crushed = { ...beam, outcome: { ...beam.outcome, ending: 'compression' } };
  const colours = paintCells(crushed, colouringOf('wood', beam), failed);
  expect(beam.outcome.cracks.slice(-2).map(({ cell }) => colours[4 * cell + 3])).toEqual([
    cellStates.cracked,
    cellStates.crushed,
  ]);
});
