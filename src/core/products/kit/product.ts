import type { z } from 'zod';
import type { Problem } from '../../base/errors';
import type { Group } from '../../base/paths';
import type { Publication } from '../../base/publications';
import type { Text } from '../../base/text';
import type { FailureTest } from '../../mechanics/failure-test';
import type { Cells, Mesh, Wood } from '../../mechanics/grid';
import type { Idealisation } from '../../mechanics/idealisation';
import type { Loading } from '../../mechanics/loading';
import type { Frame, Outcome } from '../../mechanics/outcome';
import type { Structure } from '../../mechanics/structure';
import type { Estimate } from '../../statistics/quantile';
import type { Classes } from './classes';
import type { CaseValues, ClosedForm, SizeEffect } from './closed-form';
import type { FieldSpec } from './field';

/** An input in words. */
export interface Statement {
  name: Text;
  value: Text;
}

/** A value that the sources leave out, for the set-up form and the report. */
export type Assumption = Statement;

/** An outline within a section, in mm across the width and up from the tension face. */
export interface Trapezoid {
  corners: [number, number][];
  wideFaceUp: boolean;
}

/** A strength that rests on a sample of the user's own tests. */
export interface TestedInput {
  part: 'wood' | 'joint';
  count: number;
  /** The ends of its 95 % interval, as factors on the strength of the simulated cells. */
  factors: [number, number];
}

/** What follows from one case's input at little cost, without sampling any timber. */
export interface Layout {
  /** Spans and loads as snapped to the cells. */
  mesh: Mesh;
  loading: Loading;
  /** From the tension face up. */
  zones: { grade: string; lamellae: number }[];
  /** Inputs that were rounded, or that lie outside what the model was made for. */
  warnings: Problem[];
  assumptions: Assumption[];
  tested?: TestedInput[];
  /** What one worker needs for this case, roughly. */
  workerBytes: number;
}

/** Makes and breaks the beams of one case. It reuses its arrays: each call overwrites the last one's. */
export interface Simulator {
  /** Beam `index` is a pure function of the case's input, the seed and the index. */
  sample(index: number): Cells;
  /** The same cells, with what they were made from. */
  sampleWithWood(index: number): { cells: Cells; wood: Wood };
  test(cells: Cells, onFrame?: (frame: Frame) => void): Outcome;
  /**
   * A rough strength in N/mm², at a small part of a test's cost. It ranks beams and is never a result: its level is
   * off by some per cent, and by how much depends on the case. Absent where the product or load case has none.
   */
  estimate?(cells: Cells): number;
  /** The same for beam `index`, a little rougher: it makes only as much of the beam as it needs. */
  screen?(index: number): number;
}

export interface KnownBeam {
  structure: Structure;
  shearModulus: number;
  test: FailureTest;
}

export type Fields = Record<string, FieldSpec>;

/** A kind of beam. `Input` is the product's part of a study: all but the keys that every study has. */
export interface Product<Input> {
  name: Text;
  /** The publication that its model follows. */
  source: Publication;
  /** What its measure of knots is called. */
  knotRatioName: string;
  /** That abbreviation spelt out, as it stands within a sentence, and how the measure is defined. */
  knotRatioWords?: { name: Text; meaning: Text };
  /** What each key of the schema is called, and what it holds. */
  fields: Fields;
  /** For sweeps and variants: the fields that a path stands for, where it is short for several. */
  aliasesOf?(input: unknown, path: string): string[] | undefined;
  /** Fields that only sweeps and variants have, each with the changes that it makes. They apply last, in this order. */
  derivedFields?: Record<string, (input: unknown, value: unknown) => Group>;
  /** Strict, and fills in every default, so that a stored input does not depend on later defaults. */
  schema: z.ZodType<Input>;
  /** The data files (grades) that these cases use, as keys to add to the study so that it stands alone. */
  embed(cases: Input[], base: Input): Partial<Input>;
  /** Throws an InputError, with the field named, for a case that cannot be built. Quick enough for each keystroke. */
  layout(input: Input): Layout;
  /** Throws an InputError for timber that cannot be sampled, such as a grade that no board meets. */
  checkTimber(input: Input): void;
  /** Model 1 read stresses at the cells' centres only and knew no limit to a section. Fewer lamellae came out too strong. */
  minRowsOfModel1?(input: Input): number;
  /** Any other fault of model 1 that touches this case. */
  faultOfModel1?(input: Input): Text | false;
  /** By today's model, unless a stored run names its own version. */
  simulator(input: Input, seed: string, modelVersion?: number): Simulator;
  /** Roughly what one beam costs, in reference beams (72 × 20 cells of glulam). It never changes a beam. */
  relativeWork(mesh: Mesh): number;
  /** Whether its simulator can `screen` these beams, and that saves time. */
  screeningPays?(layout: Layout): boolean;

  /** The paths of the inputs that do not act on this case. A run's list of inputs leaves them out. */
  idleInputs?(input: Input): string[];
  /** What a report's first page says of the finger joints. It may hold symbols such as `f_{m,j,k}`. */
  jointsInWords?(input: Input): Statement[];
  /** Where lamellae are made of trapezoids. */
  trapezoids?(mesh: Mesh): Trapezoid[];
  /** The mechanics of a beam file, by the product's default rules and assumed values. */
  knownBeam?(mesh: Mesh, loading: Loading, idealisation: Idealisation, cells: Cells): KnownBeam;
  /** Where the classes of EN 14080 apply to it. */
  classes?: Classes<Input>;
  /** Whether grades, joints and regressions made from test data can go into its studies. */
  takesTestData?: boolean;
  closedForm?: ClosedForm<Input>;
  sizeEffects?(cases: readonly CaseValues[]): SizeEffect[];
  /** For the validation: values of timber that is sampled without a test. It checks its options, and is seeded. */
  timberEstimates?(options: unknown): Record<string, Estimate>;
}
