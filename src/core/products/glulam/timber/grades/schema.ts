import { z } from 'zod';
import { because } from '../../../../base/parse';
import { distributionSchema } from '../distribution';
import { strengthBasisSchema } from '../strength-basis';

/** What a board can be. Density is oven-dry, in kg/m³; moduli in N/mm²; lengths in mm. */
export const boardRanges = {
  density: [150, 1200],
  knotRatio: [0, 1],
  modulus: [1000, 40_000],
  length: [450, 20_000],
} as const;
export const maxMeasuredBoards = 20_000;
export const strengthFactors = [0.25, 2.5] as const;
export const maxStrengthScatter = 0.6;

const within = ([least, most]: readonly [number, number]) => z.number().min(least).max(most);
const words = z.strictObject({ en: z.string().max(2000), de: z.string().max(2000) });

export const knotRatioSchema = within(boardRanges.knotRatio);

export const gradeNameSchema = z
  .string()
  .trim()
  .min(1)
  .max(100)
  .refine(
    (name) => !(name in Object.prototype),
    because({ en: 'cannot be the name of a grade', de: 'ist als Name einer Sortierklasse nicht möglich' }),
  );

/** The most for the knots, the least for the others. */
export const limitsSchema = z.strictObject({
  largestKnotRatio: knotRatioSchema.optional(),
  density: within(boardRanges.density).optional(),
  dynamicModulus: within(boardRanges.modulus).optional(),
  staticModulus: within(boardRanges.modulus).optional(),
});
export type Limits = z.output<typeof limitsSchema>;

/** What was measured of one board. The rest is drawn. */
export const measuredBoardSchema = z.strictObject({
  density: within(boardRanges.density).optional(),
  largestKnotRatio: knotRatioSchema.optional(),
  dynamicModulus: within(boardRanges.modulus).optional(),
});
export type MeasuredBoard = z.output<typeof measuredBoardSchema>;

export const gradeCollections = ['munich', 'finnish', 'en-338', '1987', 'own'] as const;

const gradeFields = z.strictObject({
  format: z.literal(1).default(1),
  name: gradeNameSchema,
  collection: z.enum(gradeCollections).default('own'),
  description: words.optional(),
  /** The limits that the boards below have already passed. */
  limits: limitsSchema.prefault({}),
  density: distributionSchema(...boardRanges.density).optional(),
  /** Of the boards that have knots. */
  largestKnotRatio: distributionSchema(...boardRanges.knotRatio).optional(),
  knotFreeShare: z.number().min(0).max(1).default(0),
  /** For knots by whorls. Where absent, a board's whorls are scaled to its largest KAR. */
  characteristicKnotRatio: distributionSchema(...boardRanges.knotRatio).optional(),
  /** As a machine measures it, for Fink and Köhler's cells. Where absent, the 2009 regressions give it. */
  dynamicModulus: distributionSchema(...boardRanges.modulus).optional(),
  /** Boards to draw from, in place of the distributions. */
  measuredBoards: z.array(measuredBoardSchema).min(1).max(maxMeasuredBoards).optional(),
  /** Multiplies every modulus that the regressions give. */
  modulusFactor: z.number().min(0.2).max(3).default(1),
  /** Replaces the scatter of ln Et from board to board. */
  boardScatter: z.number().min(0).max(0.5).optional(),
  /** Multiplies the tensile strength of every cell of wood. */
  strengthFactor: within(strengthFactors).optional(),
  /** Replaces the scatter of ln ft from board to board. */
  strengthScatter: z.number().min(0).max(maxStrengthScatter).optional(),
  /** What those two were fitted to. */
  strengthBasis: strengthBasisSchema.optional(),
  /** Tighter limits: a board that misses them is thrown out, which costs yield. */
  sorting: limitsSchema.prefault({}),
  /** Figures to compare with. The simulation never reads them. */
  reference: z
    .strictObject({
      /** Characteristic, of whole boards by EN 408. */
      tensileStrength: z.number().positive().max(200).optional(),
      weakestCellQ05: z.number().positive().max(200).optional(),
      meanModulus: within(boardRanges.modulus).optional(),
      /** The share of unsorted boards that pass `limits`. */
      yield: z.number().min(0).max(1).optional(),
    })
    .prefault({}),
  origin: z
    .strictObject({ published: words.optional(), fitted: words.optional(), assumed: words.optional() })
    .optional(),
});

const needs = (field: 'density' | 'largestKnotRatio') =>
  because(
    {
      en: 'is missing: give a distribution, or a value for every measured board',
      de: 'fehlt: nötig ist eine Verteilung oder ein Wert für jedes gemessene Brett',
    },
    [field],
  );
const gives = (grade: z.output<typeof gradeFields>, field: 'density' | 'largestKnotRatio'): boolean =>
  grade[field] !== undefined || (grade.measuredBoards?.every((board) => board[field] !== undefined) ?? false);

export const gradeSchema = gradeFields
  .refine((grade) => gives(grade, 'density'), needs('density'))
  .refine(
    (grade) => gives(grade, 'largestKnotRatio') || grade.characteristicKnotRatio !== undefined,
    needs('largestKnotRatio'),
  );
export type Grade = z.output<typeof gradeSchema>;
