// What a worker does for a search.
import { createCells, type Cells } from '../mechanics/grid';
import { layupOf } from '../products/glulam/build-layup';
import { glulamLayout } from '../products/glulam/layout';
import { layupValues } from '../products/glulam/layup-values';
import { glulam } from '../products/glulam/product';
import { lamellaeOf } from '../products/glulam/scaled-zones';
import type { GlulamInput } from '../products/glulam/schema';
import { byPlaneSections } from './plane-sections';
import type { Candidate } from './schema';

type Section = GlulamInput['section'];

export interface Screening {
  /** With a `cut`, the beams that are estimated below it are tested, and the others count as infinitely strong. */
  layups: { section: Section; jointStrength?: number; cut?: number }[];
  first: number;
  count: number;
  /** The beams before this one are all tested, for their modulus. */
  testedUpTo: number;
}

export const valuesOf = (input: GlulamInput, sections: Section[]): NonNullable<Candidate['values']>[] =>
  sections.map((section) => {
    const { family, modulus, density } = layupValues({ ...input, section });
    return { family, modulus, density };
  });

const properties = [
  'tensileModulus',
  'tensileStrength',
  'compressiveModulus',
  'compressiveStrength',
  'isJoint',
] as const;

/** Beam k is sampled once for each grade and joint quality, and every layup takes its lamellae from those beams. */
function assembler(input: GlulamInput, seed: string, modelVersion: number) {
  const { mesh, loading } = glulamLayout(input);
  const cells = createCells(mesh);
  const { test } = glulam.simulator(input, seed, modelVersion);
  const estimate = byPlaneSections(mesh, loading);
  const stocks = new Map<string, (beam: number) => Cells>();

  function stockOf(grade: string, tensileStrength?: number) {
    const key = JSON.stringify([grade, tensileStrength]);
    const known = stocks.get(key);
    if (known) return known;
    const layup = layupOf({
      ...input,
      section: { ...input.section, zones: [{ grade, lamellae: mesh.rows }] },
      joints: { ...input.joints, tensileStrength },
    });
    let last: { beam: number; cells: Cells } | undefined;
    const stock = (beam: number) =>
      (last = last?.beam === beam ? last : { beam, cells: layup.sample(seed, beam) }).cells;
    stocks.set(key, stock);
    return stock;
  }

  function samplerOf({ section, jointStrength }: Screening['layups'][number]) {
    const zones = section.zones.map(({ grade, lamellae }) => ({
      lamellae,
      stock: stockOf(grade, jointStrength),
    }));
    return (beam: number): Cells => {
      let from = 0;
      for (const { lamellae, stock } of zones) {
        const [source, to] = [stock(beam), from + lamellae * mesh.columns];
        for (const name of properties) cells[name].set(source[name].subarray(from, to), from);
        from = to;
      }
      return cells;
    };
  }
  return { estimate, test, samplerOf };
}

let last: { key: string; byRows: Map<number, ReturnType<typeof assembler>> } | undefined;

/** For each layup, a strength a beam, and the moduli of the beams before `testedUpTo`. */
export function screen(input: GlulamInput, seed: string, modelVersion: number, job: Screening) {
  const key = JSON.stringify([input, seed, modelVersion]);
  if (last?.key !== key) last = { key, byRows: new Map() };
  const { byRows } = last;
  const layups = job.layups.map((layup) => {
    const rows = lamellaeOf(layup.section.zones);
    const made = byRows.get(rows) ?? assembler({ ...input, section: layup.section }, seed, modelVersion);
    byRows.set(rows, made);
    return { ...made, cut: layup.cut, sample: made.samplerOf(layup) };
  });
  const results = layups.map(() => ({ strengths: [] as number[], moduli: [] as number[] }));
  for (let beam = job.first; beam < job.first + job.count; beam++)
    for (const [index, { sample, estimate, test, cut }] of layups.entries()) {
      const { strengths, moduli } = results[index];
      const cells = sample(beam);
      if (cut === undefined) strengths.push(estimate(cells));
      else if (beam >= job.testedUpTo && estimate(cells) >= cut) strengths.push(Infinity);
      else {
        const { strength, localModulus } = test(cells);
        strengths.push(strength);
        if (beam < job.testedUpTo) moduli.push(localModulus);
      }
    }
  return results;
}
