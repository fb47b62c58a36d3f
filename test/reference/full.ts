import { bytesOf, type Line, type LineSolver, type Rows } from './rows.ts';

/** De Boor's algorithm: all rows as one tridiagonal system, by LU factorisation with one division a node. */
export class FullSolver implements LineSolver {
  private readonly ratios: Float64Array;
  private readonly forward: Float64Array;

  constructor(private readonly rows: Rows) {
    this.ratios = new Float64Array(rows.last);
    this.forward = new Float64Array(rows.last);
  }

  get bytes(): number {
    return this.rows.bytes + bytesOf(this.ratios, this.forward);
  }

  solve(line: Line): void {
    const { rows, ratios, forward } = this;
    const { last, lower, upper, before, after } = rows;
    const { values, slopes, start, stride } = line;
    let ratio = upper[0];
    let y = rows.side(0, line);
    ratios[0] = ratio;
    forward[0] = y;
    let here = values[start + stride];
    let rise = here - values[start];
    for (let k = 1; k < last; k++) {
      const next = values[start + (k + 1) * stride];
      const side = before[k] * rise + after[k] * (next - here);
      rise = next - here;
      here = next;
      const scale = 1 / (1 - lower[k] * ratio);
      ratio = upper[k] * scale;
      y = (side - lower[k] * y) * scale;
      ratios[k] = ratio;
      forward[k] = y;
    }

    let slope = (rows.side(last, line) - lower[last] * y) / (1 - lower[last] * ratio);
    slopes[start + last * stride] = slope;
    for (let k = last - 1; k >= 0; k--) {
      slope = forward[k] - ratios[k] * slope;
      slopes[start + k * stride] = slope;
    }
  }
}
