// De Boor's equations for the slopes d of one line with values p, one row a node:
//   lower·d[k-1] + d[k] + upper·d[k+1] = before·(p[k] - p[k-1]) + after·(p[k+1] - p[k]).
// As in the paper, the coefficients are memoised for an axis, and the factorisation is left to each line.

export type End = 'clamped' | 'natural' | 'not-a-knot';

/** A row or column of `values`, whose slopes go to the same places in `slopes`. */
export interface Line {
  values: Float64Array;
  slopes: Float64Array;
  start: number;
  stride: number;
  /** Read at a clamped end. */
  firstSlope: number;
  lastSlope: number;
}

export interface LineSolver {
  /** All that it holds beside the grid and the answer. */
  readonly bytes: number;
  solve(line: Line): void;
}

export function bytesOf(...arrays: Float64Array[]): number {
  return arrays.reduce((sum, array) => sum + array.byteLength, 0);
}

/** Between cells of widths `left` and `right`, the second derivative is continuous. */
export function insideRow(left: number, right: number) {
  const lower = right / (2 * (left + right));
  const upper = left / (2 * (left + right));
  return { lower, upper, before: (3 * lower) / left, after: (3 * upper) / right };
}

/** The weights on the next slope, and on the rises over the edge cell and the one inside it. */
function endRow(end: End, otherEnd: End, nodes: number, edge: number, inner: number): number[] {
  if (end === 'clamped') return [0, 0, 0];
  if (end === 'natural') return [0.5, 1.5 / edge, 0];
  if (nodes === 2) return [0, 1 / edge, 0];
  if (nodes === 3 && otherEnd === 'not-a-knot') return [1, 2 / edge, 0];
  const both = edge + inner;
  return [both / inner, (edge + 2 * both) / (both * edge), (edge * edge) / (both * inner * inner)];
}

export class Rows {
  readonly last: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly before: Float64Array;
  readonly after: Float64Array;

  constructor(
    t: Float64Array,
    private readonly firstEnd: End,
    private readonly lastEnd: End,
  ) {
    const n = t.length;
    const last = n - 1;
    const [lower, upper, before, after] = [0, 0, 0, 0].map(() => new Float64Array(n));
    const h = (k: number) => t[k + 1] - t[k];
    for (let k = 1; k < last; k++) {
      ({ lower: lower[k], upper: upper[k], before: before[k], after: after[k] } = insideRow(h(k - 1), h(k)));
    }
    [upper[0], before[0], after[0]] = endRow(firstEnd, lastEnd, n, h(0), h(1));
    [lower[last], after[last], before[last]] = endRow(lastEnd, firstEnd, n, h(n - 2), h(n - 3));
    [this.last, this.lower, this.upper, this.before, this.after] = [last, lower, upper, before, after];
  }

  get bytes(): number {
    return bytesOf(this.lower, this.upper, this.before, this.after);
  }

  /** The right side of any row. An end row takes its differences around the node next to it. */
  side(k: number, line: Line): number {
    const { values, start, stride } = line;
    if (k === 0 && this.firstEnd === 'clamped') return line.firstSlope;
    if (k === this.last && this.lastEnd === 'clamped') return line.lastSlope;
    if (this.last === 1) return (this.before[k] + this.after[k]) * (values[start + stride] - values[start]);
    const at = start + Math.min(Math.max(k, 1), this.last - 1) * stride;
    return (
      this.before[k] * (values[at] - values[at - stride]) + this.after[k] * (values[at + stride] - values[at])
    );
  }
}
