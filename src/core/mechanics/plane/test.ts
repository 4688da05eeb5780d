import { failureTest, type FailureTest, type TestSetup } from '../failure-test';
import { planeStructure } from './structure';

/** The test to failure in plane stress. It reuses its memory from beam to beam. */
export const planeTest = (setup: TestSetup): FailureTest =>
  failureTest(planeStructure(setup.mesh, setup.loading, setup.elasticity), setup);
