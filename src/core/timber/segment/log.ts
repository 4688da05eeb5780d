import type { Stream } from '../../random/stream';
import { cellLength, type Recipe } from './recipe';
import { trapezoidOf, trapezoidsInLog } from './trapezoid';

const halves = 2 * trapezoidsInLog;

function normalWithin(stream: Stream, mean: number, sd: number, least: number, most: number): number {
  for (;;) {
    const value = mean + sd * stream.normal();
    if (value > least && value <= most) return value;
  }
}

/** One log, sawn into trapezoids (Windeck 2021, 4.2 and 4.3.1). `grow` makes it a new one. */
export class Log {
  readonly cells: number;
  dynamicModulus = 0;
  /** The knot width on the wide face of each half trapezoid, mm, at `half × cells + cell`. */
  readonly knotWidth: Float64Array;
  /** Of each trapezoid, on its wide face, mm. */
  readonly widestKnot = new Float64Array(trapezoidsInLog);
  private readonly shape;

  constructor(private readonly recipe: Recipe) {
    this.cells = Math.floor(recipe.production.pieceLength / cellLength);
    this.knotWidth = new Float64Array(halves * this.cells);
    this.shape = trapezoidOf(recipe.section.lamellaThickness);
  }

  grow(stream: Stream): void {
    this.dynamicModulus = normalWithin(stream, 13280, 1890, 8500, Infinity);
    const diameter = (254 * this.shape.wideRadius) / 114.4 + 21 * stream.uniform();
    const largest = 0.114 * (diameter + 15 * 4.9) + 5.62 + 0.02 * diameter * stream.normal();
    const onFace = (Math.max(largest, 0) * this.shape.wideRadius) / (diameter / 2);
    this.knotWidth.fill(0);
    this.widestKnot.fill(0);
    let spacing = 3 + stream.below(2);
    for (let cell = stream.below(spacing); cell < this.cells; cell += spacing = 3 + stream.below(2)) {
      const logCount =
        0.463 * Math.log((spacing * cellLength) / 10) - 0.0057 * this.recipe.assumptions.whorlNumber - 0.0195;
      const count = Math.max(1, Math.round(Math.exp(logCount + 0.377 * stream.normal())));
      const first = stream.uniform();
      for (let knot = 0; knot < count; knot++) {
        const share =
          knot === 0 ? normalWithin(stream, 0.8, 0.4, 0, 1) : normalWithin(stream, 0.4, 0.6, 0, 1);
        this.addKnot(cell, (first + knot / count) * halves, share * onFace);
      }
    }
  }

  /** `centre` counts half trapezoids round the log. A knot counts in each half with the width that overlaps it. */
  private addKnot(cell: number, centre: number, width: number): void {
    const halfFace = this.shape.wideFace / 2;
    const [from, to] = [centre - width / halfFace / 2 + halves, centre + width / halfFace / 2 + halves];
    for (let half = Math.floor(from); half < to; half++) {
      const at = (half % halves) * this.cells + cell;
      const overlap = (Math.min(to, half + 1) - Math.max(from, half)) * halfFace;
      this.knotWidth[at] = Math.max(this.knotWidth[at], overlap);
      const left = half & ~1;
      const whole = (Math.min(to, left + 2) - Math.max(from, left)) * halfFace;
      const trapezoid = (half % halves) >> 1;
      this.widestKnot[trapezoid] = Math.max(this.widestKnot[trapezoid], whole);
    }
  }
}
