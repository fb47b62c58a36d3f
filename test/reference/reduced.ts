import { bytesOf, type Line, type LineSolver, type Rows } from './rows.ts';

/**
 * The paper's algorithm: a system of half the size for the slopes at even nodes, with one division for two nodes,
 * and the rest formula for the odd ones. Index m stands for node 2m.
 */
export class ReducedSolver implements LineSolver {
  private readonly below: Float64Array;
  private readonly diagonal: Float64Array;
  private readonly above: Float64Array;
  private readonly ratios: Float64Array;
  private readonly forward: Float64Array;
  private readonly oddSides: Float64Array;

  constructor(private readonly rows: Rows) {
    const size = (rows.last >> 1) + 1;
    const a = (k: number) => rows.lower[k] ?? 0;
    const c = (k: number) => rows.upper[k] ?? 0;
    const atEvenNodes = (f: (k: number) => number) => new Float64Array(size).map((_, m) => f(2 * m));
    this.below = atEvenNodes((k) => -a(k) * a(k - 1));
    this.diagonal = atEvenNodes((k) => 1 - a(k) * c(k - 1) - c(k) * a(k + 1));
    this.above = atEvenNodes((k) => -c(k) * c(k + 1));
    this.ratios = new Float64Array(size);
    this.forward = new Float64Array(size);
    this.oddSides = new Float64Array(size);
  }

  get bytes(): number {
    const { below, diagonal, above, ratios, forward, oddSides } = this;
    return this.rows.bytes + bytesOf(below, diagonal, above, ratios, forward, oddSides);
  }

  solve(line: Line): void {
    const { rows, below, diagonal, above, ratios, forward, oddSides } = this;
    const { last, lower, upper } = rows;
    const { values, slopes, start, stride } = line;
    const top = last >> 1;
    let ratio = 0;
    let y = 0;
    let sideBefore = 0;
    for (let m = 0, k = 0; m <= top; m++, k += 2) {
      let side: number;
      let sideAfter = 0;
      if (m > 0 && m < top) {
        side = rows.side(k, values, start + k * stride, stride);
        sideAfter = rows.side(k + 1, values, start + (k + 1) * stride, stride);
      } else {
        side = rows.anySide(k, line);
        // On a line of even size the last row is odd, and taking it in gives the auxiliary equation.
        if (k < last) sideAfter = rows.anySide(k + 1, line);
      }
      const scale = 1 / (diagonal[m] - below[m] * ratio);
      ratio = above[m] * scale;
      y = (side - lower[k] * sideBefore - upper[k] * sideAfter - below[m] * y) * scale;
      ratios[m] = ratio;
      forward[m] = y;
      oddSides[m] = sideAfter;
      sideBefore = sideAfter;
    }

    let next = 0;
    for (let m = top, k = 2 * top; m >= 0; m--, k -= 2) {
      const slope = forward[m] - ratios[m] * next;
      slopes[start + k * stride] = slope;
      if (k < last)
        slopes[start + (k + 1) * stride] = oddSides[m] - lower[k + 1] * slope - upper[k + 1] * next;
      next = slope;
    }
  }
}
