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
    const { last, lower, upper, before, after } = rows;
    const { values, slopes, start, stride } = line;
    const top = last >> 1;
    let oddSide = rows.side(1, line);
    let ratio = above[0] / diagonal[0];
    let y = (rows.side(0, line) - upper[0] * oddSide) / diagonal[0];
    ratios[0] = ratio;
    forward[0] = y;
    oddSides[0] = oddSide;
    let here = values[start + Math.min(2, last) * stride];
    let rise = here - values[start + stride];
    for (let m = 1, k = 2; m < top; m++, k += 2) {
      const middle = values[start + (k + 1) * stride];
      const next = values[start + (k + 2) * stride];
      const side = before[k] * rise + after[k] * (middle - here) - lower[k] * oddSide;
      rise = next - middle;
      oddSide = before[k + 1] * (middle - here) + after[k + 1] * rise;
      here = next;
      const scale = 1 / (diagonal[m] - below[m] * ratio);
      ratio = above[m] * scale;
      y = (side - upper[k] * oddSide - below[m] * y) * scale;
      ratios[m] = ratio;
      forward[m] = y;
      oddSides[m] = oddSide;
    }

    // On a line of even size the last row is odd, and taking it in gives the auxiliary equation.
    const end = 2 * top;
    const endSide = end < last ? rows.side(last, line) : 0;
    let slope = y;
    if (top > 0) {
      const side = rows.side(end, line) - lower[end] * oddSide - upper[end] * endSide;
      slope = (side - below[top] * y) / (diagonal[top] - below[top] * ratio);
    }
    slopes[start + end * stride] = slope;
    if (end < last) slopes[start + last * stride] = endSide - lower[last] * slope;
    for (let m = top - 1, k = end - 2; m >= 0; m--, k -= 2) {
      const next = slope;
      slope = forward[m] - ratios[m] * next;
      slopes[start + k * stride] = slope;
      slopes[start + (k + 1) * stride] = oddSides[m] - lower[k + 1] * slope - upper[k + 1] * next;
    }
  }
}
