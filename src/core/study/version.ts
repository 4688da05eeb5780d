/**
 * Rises whenever the same input and seed would give other beams. Runs of an older model still open, but cannot be
 * resumed, and of their beams only the stored ones can be shown.
 */
export const modelVersion = 1;
