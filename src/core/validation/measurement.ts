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

/** The stored document of one case: its last measurements, by the name of the sample. */
export const caseResultsSchema = z.object({
  format: z.literal(1),
  samples: z.record(z.string(), measurementSchema),
});
export type CaseResults = z.output<typeof caseResultsSchema>;

/** By the id of the case. */
export type Results = Map<string, CaseResults>;
