import { bytesOf, insideRow, type Line, type LineSolver } from './rows.ts';

/** A periodic line is a clamped one, whose slope at both ends is the one that makes the seam smooth. */
export class PeriodicSolver implements LineSolver {
  /** One whole period, the first value repeated at its end. */
  private readonly loop: Line;
  /** The slopes of flat data with slope 1 at the seam. */
  private readonly response: Float64Array;
  private readonly seam: ReturnType<typeof insideRow>;

  /** `knots` span the period, and `clamped` solves on them. A line has `nodes` of them: all, or all but the last. */
  constructor(
    private readonly clamped: LineSolver,
    knots: Float64Array,
    private readonly nodes: number,
  ) {
    const n = knots.length;
    const [values, slopes, response] = [0, 0, 0].map(() => new Float64Array(n));
    this.loop = { values, slopes, start: 0, stride: 1, firstSlope: 0, lastSlope: 0 };
    this.response = response;
    this.seam = insideRow(knots[n - 1] - knots[n - 2], knots[1] - knots[0]);
    clamped.solve({ values, slopes: response, start: 0, stride: 1, firstSlope: 1, lastSlope: 1 });
  }

  get bytes(): number {
    return this.clamped.bytes + bytesOf(this.loop.values, this.loop.slopes, this.response);
  }

  solve({ values, slopes, start, stride }: Line): void {
    const { values: p, slopes: u } = this.loop;
    const { lower, upper, before, after } = this.seam;
    const v = this.response;
    const end = p.length - 1;
    for (let k = 0; k < end; k++) p[k] = values[start + k * stride];
    p[end] = p[0];
    this.clamped.solve(this.loop);
    const side = before * (p[end] - p[end - 1]) + after * (p[1] - p[0]);
    const atSeam = (side - lower * u[end - 1] - upper * u[1]) / (1 + lower * v[end - 1] + upper * v[1]);
    for (let k = 0; k < this.nodes; k++) slopes[start + k * stride] = u[k] + atSeam * v[k];
  }
}
