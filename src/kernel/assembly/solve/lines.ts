import { floatAt } from '../memory';
import { Plan, Row } from './plan';

/**
 * A block of parallel lines that share a plan. Each method does one term of one row for all of them:
 * enough for the rows at the ends and the seam, which do not follow the pattern of the inner loops.
 */
@unmanaged
export class Lines {
  plan: Plan;
  /** Node 0 of the block's first line. */
  values: usize;
  slopes: usize;
  /** The given slopes of the block's first line, or 0 when there are none. */
  firstGiven: usize;
  lastGiven: usize;
  count: i32;
  /** In bytes. */
  lineStride: usize;
  nodeStride: usize;

  /** d[k] = row.before·(p[centre] - p[previous]) + row.after·(p[centre + 1] - p[centre]), node 0 following the last. */
  weighDifferences(k: i32, row: Row, previous: i32, centre: i32): void {
    const next = centre + 1 === this.plan.nodes ? 0 : centre + 1;
    const left = this.values + previous * this.nodeStride;
    const middle = this.values + centre * this.nodeStride;
    const right = this.values + next * this.nodeStride;
    const target = this.slopes + k * this.nodeStride;
    const before = row.before;
    const after = row.after;
    const stride = this.lineStride;
    for (let at: usize = 0, end: usize = this.count * stride; at < end; at += stride) {
      const p = load<f64>(middle + at);
      store<f64>(target + at, before * (p - load<f64>(left + at)) + after * (load<f64>(right + at) - p));
    }
  }

  /** d[k] -= weight·d[other] */
  subtract(k: i32, weight: f64, other: i32): void {
    const source = this.slopes + other * this.nodeStride;
    this.add(k, -weight, source, this.lineStride);
  }

  /** d[k] = the right side of row k. */
  setRightSide(k: i32): void {
    const plan = this.plan;
    const isLast = k === plan.nodes - 1;
    const centre = isLast ? plan.lastCentre : max(k, 1);
    this.weighDifferences(k, plan.row(k), max(centre - 1, 0), centre);
    if (k === 0 && plan.firstFar !== 0) this.addRise(k, plan.firstFar, plan.nodes - 2);
    if (isLast && plan.lastFar !== 0) this.addRise(k, plan.lastFar, 0);
    if (!this.firstGiven) return;
    if (k === 0) this.add(k, plan.firstGiven, this.firstGiven, 8);
    if (isLast) this.add(k, plan.lastGiven, this.lastGiven, 8);
  }

  /**
   * The lines were solved with slope 0 at the seam, giving u. The seam's own row now gives its true slope σ,
   * and d = u + σ·v with v the plan's seam response.
   */
  joinSeam(): void {
    const plan = this.plan;
    const seam = plan.row(plan.nodes);
    this.weighDifferences(0, seam, plan.beforeSeam, 0);
    this.subtract(0, seam.lower, plan.beforeSeam);
    this.subtract(0, seam.upper, 1);
    for (let k = 1, nodes = plan.nodes, response = plan.seamResponse; k < nodes; k++) {
      if (floatAt(response, k) !== 0) this.subtract(k, -floatAt(response, k), 0);
    }
  }

  /** d[k] += weight·(p[cell + 1] - p[cell]) */
  private addRise(k: i32, weight: f64, cell: i32): void {
    const left = this.values + cell * this.nodeStride;
    const right = left + this.nodeStride;
    const target = this.slopes + k * this.nodeStride;
    const stride = this.lineStride;
    for (let at: usize = 0, end: usize = this.count * stride; at < end; at += stride) {
      store<f64>(
        target + at,
        load<f64>(target + at) + weight * (load<f64>(right + at) - load<f64>(left + at)),
      );
    }
  }

  private add(k: i32, weight: f64, source: usize, sourceStride: usize): void {
    const stride = this.lineStride;
    let target = this.slopes + k * this.nodeStride;
    for (let left = this.count; left > 0; left--, target += stride, source += sourceStride) {
      store<f64>(target, load<f64>(target) + weight * load<f64>(source));
    }
  }
}
