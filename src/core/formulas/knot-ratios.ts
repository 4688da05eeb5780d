/** DEB, Windeck 2021, equation 2.3: the largest knot on a wide face or on an edge, over that face's size. */
export const singleKnotRatio = (onFace: number, width: number, onEdge: number, depth: number): number =>
  Math.max(onFace / width, onEdge / depth);

/** DAB (equation 2.4) and EEL (4.1), which differ in the knots that count: their widths over twice the piece's. */
export const summedKnotRatio = (knots: number[], width: number): number =>
  knots.reduce((sum, knot) => sum + knot, 0) / (2 * width);
