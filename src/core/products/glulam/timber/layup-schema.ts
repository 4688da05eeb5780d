import { z } from 'zod';
import { because } from '../../../base/parse';
import { gradeNameSchema, knotRatioSchema, limitsSchema, measuredBoardSchema } from './grades/schema';
import { strengthBasisSchema } from './strength-basis';

export const maxJointCov = 0.6;
export const maxLamellae = 100;
export const maxColumns = 400;

const jointStrength = z.number().min(5).max(100);

const zoneSchema = z.strictObject({
  grade: gradeNameSchema,
  lamellae: z.int().min(1).max(maxLamellae),
  /** Tighter limits for this zone alone, such as the sorting classes of 1987. */
  sorting: limitsSchema.optional(),
  /** The characteristic tensile strength of this zone's joints, in place of what `joints` says. */
  jointStrength: jointStrength.optional(),
});
export type Zone = z.output<typeof zoneSchema>;

export const sectionSchema = z.strictObject({
  width: z.number().min(10).max(1000).default(100),
  lamellaThickness: z.number().min(5).max(100).default(30),
  /** From the tension face up. */
  zones: z.array(zoneSchema).min(1).max(maxLamellae),
});

export const jointsSchema = z
  .strictObject({
    /** A target for the characteristic tensile strength, N/mm². Without it or `factor`: as the regressions give. */
    tensileStrength: jointStrength.optional(),
    factor: z.number().min(0.1).max(10).optional(),
    /** Their coefficient of variation. It leaves their 5 % quantile alone, and takes the place of `adjustment`. */
    cov: z.number().min(0.01).max(maxJointCov).optional(),
    /** The tests that gave `tensileStrength`. */
    basis: strengthBasisSchema.optional(),
    /** How the joints are brought to a target. */
    adjustment: z.enum(['shift', 'scale']).default('shift'),
    /** Whether the outer tension lamellae have a joint between the loads. */
    loadedZone: z.enum(['random', 'forced', 'excluded']).default('random'),
    /** How many lamellae `loadedZone` holds for. */
    outerLamellae: z.int().min(1).max(maxLamellae).default(1),
    /** The least distance between the joints of neighbouring lamellae, mm. */
    leastStagger: z.number().min(0).max(1500).default(0),
  })
  .refine(
    ({ tensileStrength, factor }) => tensileStrength === undefined || factor === undefined,
    because(
      {
        en: 'give either a target strength or a factor for the joints',
        de: 'für die Keilzinkenverbindungen gilt entweder eine vorgegebene Festigkeit oder ein Faktor',
      },
      ['factor'],
    ),
  )
  .prefault({});
export type Joints = z.output<typeof jointsSchema>;

/** In mm from the left support. */
const place = z.number().min(0);

/** What is known of one lamella of a beam as built. The rest is drawn from its zone's grade. */
export const knownLamellaSchema = z.strictObject({
  /** 1 is the outer tension lamella. */
  lamella: z.int().min(1).max(maxLamellae),
  /** All of its joints; an empty list for none. */
  joints: z.array(place).max(maxColumns).optional(),
  /** Each names its board by a place that the board covers. */
  boards: z
    .array(measuredBoardSchema.extend({ at: place }))
    .max(maxColumns)
    .default([]),
  /** All of its knots: every other cell is clear. Knots in one cell add up. */
  knots: z
    .array(z.strictObject({ at: place, knotRatio: knotRatioSchema }))
    .max(5 * maxColumns)
    .optional(),
});
export type KnownLamella = z.output<typeof knownLamellaSchema>;
