import { cellCount, type Cells, type Mesh } from '../grid';
import { isOuter, type FailureRule } from './failure-rule';
import { gaugesFor } from './gauges';
import type { Loading } from './loading';
import type { Crack, Frame, Outcome } from './outcome';
import { nominalStress, tensionRows } from './statics';
import { StressState } from './stress-state';
import type { Elasticity, Structure } from './structure';

export interface TestSetup {
  mesh: Mesh;
  loading: Loading;
  elasticity: Elasticity;
  rule: FailureRule;
  /** Whether cells of the tension rows crack by tension and bending together. */
  interaction?: boolean;
}

export type FailureTest = (cells: Cells, onFrame?: (frame: Frame) => void) => Outcome;

/** Far more than any beam of timber needs. A test that gets here would otherwise hold up its run. */
const mostCracks = 2000;

/** Fills in each cell's modulus along the grain: the tensile one in the tension rows, else the compressive one. */
export function chooseModuli(
  cells: Cells,
  mesh: Mesh,
  loading: Loading,
  modulus: Float64Array,
): Float64Array {
  const split = tensionRows(mesh, loading) * mesh.columns * mesh.strips;
  modulus.set(cells.compressiveModulus);
  modulus.set(cells.tensileModulus.subarray(0, split));
  return modulus;
}

/**
 * Loads a beam until its rule says that it has failed. The response is linear from one yield or crack to the
 * next, so the test goes from event to event and needs no load steps. After a crack it loads again from zero.
 */
export function failureTest(structure: Structure, setup: TestSetup): FailureTest {
  const { mesh, loading, rule } = setup;
  const gauges = gaugesFor(mesh, loading, setup.elasticity.shear);
  const strengthPerLoad = nominalStress(mesh, loading) * (rule.strengthFactor?.(mesh, loading) ?? 1);
  const modulus = new Float64Array(cellCount(mesh));
  const interacting = setup.interaction ? tensionRows(mesh, loading) * mesh.columns * mesh.strips : 0;
  const state = new StressState(cellCount(mesh), interacting);

  return (cells, onFrame) => {
    structure.begin(chooseModuli(cells, mesh, loading, modulus));
    let response = structure.respond();
    const localModulus = gauges.localModulus(response.displacement);
    const globalModulus = gauges.globalModulus(response.displacement);
    const cracks: Crack[] = [];
    let largestLoad = 0;

    while (cracks.length < mostCracks) {
      state.unload(cells, cracks);
      const yielded: number[] = [];
      let load = 0;
      let deflection = 0;
      let displacement = onFrame && new Float32Array(response.displacement.length);
      if (displacement)
        onFrame?.({ event: 'start', cell: -1, load, deflection, displacement, ...state.snapshot() });
      for (;;) {
        const step = state.findEvent(response);
        if (!Number.isFinite(step)) throw new Error('No cell reaches its strength');
        state.advance(response, step);
        load += step;
        deflection += step * gauges.deflection(response.displacement);
        if (displacement) {
          const rates = response.displacement;
          displacement = displacement.map((before, i) => before + step * rates[i]);
          const event = state.cracks ? 'crack' : 'yield';
          onFrame?.({ event, cell: state.cell, load, deflection, displacement, ...state.snapshot() });
        }
        if (state.cracks) break;
        yielded.push(state.cell);
        structure.yield(state.cell);
        response = structure.respond();
      }

      const { cell } = state;
      cracks.push({ cell, atJoint: cells.isJoint[cell] === 1, load, deflection });
      largestLoad = Math.max(largestLoad, load);
      const ending = rule.ending(cracks, mesh, loading);
      if (ending) {
        const atJoint = cells.isJoint[cell] === 1 && isOuter(cell, mesh, loading);
        const strength = largestLoad * strengthPerLoad;
        return { strength, largestLoad, atJoint, ending, cracks, yielded, localModulus, globalModulus };
      }
      structure.crack(cell);
      response = structure.respond();
    }
    throw new Error(`The test did not end within ${mostCracks} cracks`);
  };
}
