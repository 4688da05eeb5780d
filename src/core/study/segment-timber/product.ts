import type { Product } from '../product';
import { segmentLayout } from './layout';
import { segmentSchema, type SegmentInput } from './schema';

export type { SegmentInput };

/** Laminated segment timber (Windeck 2021). */
export const segmentTimber: Product<SegmentInput> = {
  schema: segmentSchema,
  embed: () => ({}),
  layout: segmentLayout,
  checkTimber() {},
  simulator() {
    throw new Error('Segment timber cannot be simulated yet');
  },
};
