import { failureTest, type FailureTest, type TestSetup } from '../failure-test';
import { solidStructure } from './structure';
import type { SolidElasticity } from './terms';

export interface SolidSetup extends TestSetup {
  elasticity: SolidElasticity;
}

/** The test to failure in 3D. It reuses its memory from beam to beam. */
export const solidTest = (setup: SolidSetup): FailureTest =>
  failureTest(solidStructure(setup.mesh, setup.loading, setup.elasticity), setup);
