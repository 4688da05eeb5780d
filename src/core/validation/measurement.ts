import { z } from 'zod';

const end = z.number().nullable();

/** What one run of a sample gave. */
const measurementSchema = z.object({
  /** Of the sample's job and the model's version: a measurement counts only while these stay the same. */
  fingerprint: z.string(),
  /** ISO 8601. */
  measuredAt: z.string(),
  /** Wall time. */
  seconds: z.number(),
  /** 0 for timber. */
  beams: z.int(),
  unsolved: z.int(),
  /** Each as its value and the ends of its interval. */
  figures: z.record(z.string(), z.tuple([z.number(), end, end])),
});
export type Measurement = z.output<typeof measurementSchema>;

/** The last measurements, by the id of the case and the name of the sample. */
export const resultsSchema = z.object({
  format: z.literal(1),
  cases: z.record(z.string(), z.record(z.string(), measurementSchema)),
});
export type Results = z.output<typeof resultsSchema>;
