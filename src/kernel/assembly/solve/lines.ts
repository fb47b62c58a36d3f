import { Plan, Row } from './plan';
import { eliminate, rightSide } from './terms';

/**
 * A block of lines that share a plan, in pairs: the two lines of a pair are the lanes of a vector. Each method does
 * one term of one row for all of them, which serves for the rows at the ends and the seam.
 */
@unmanaged
export class Lines {
  plan: Plan;
  /** Node 0 of the first pair. */
  values: usize;
  slopes: usize;
  pairs: i32;
  /** In bytes. */
  pairStride: usize;
  nodeStride: usize;
  /** Whether the slopes at the two end nodes start out as the given ones. Otherwise those are 0. */
  hasGiven: bool;

  @inline value(pair: i32, k: i32): usize {
    return this.values + pair * this.pairStride + k * this.nodeStride;
  }

  @inline slope(pair: i32, k: i32): usize {
    return this.slopes + pair * this.pairStride + k * this.nodeStride;
  }

  /** d[k] = row.before·(p[centre] - p[previous]) + row.after·(p[centre + 1] - p[centre]) + keep·d[k] */
  weighDifferences(k: i32, row: Row, previous: i32, centre: i32, keep: f64): void {
    const left = this.value(0, previous);
    const middle = this.value(0, centre);
    const right = this.value(0, centre + 1 === this.plan.nodes ? 0 : centre + 1);
    const target = this.slope(0, k);
    for (
      let at: usize = 0, stride = this.pairStride, end: usize = this.pairs * stride;
      at < end;
      at += stride
    ) {
      const here = v128.load(middle + at);
      const riseBefore = f64x2.sub(here, v128.load(left + at));
      const side = inline.always(rightSide(row, riseBefore, f64x2.sub(v128.load(right + at), here)));
      v128.store(
        target + at,
        keep === 0 ? side : eliminate(side, f64x2.splat(-keep), v128.load(target + at)),
      );
    }
  }

  /** d[k] -= weight·d[other] */
  subtract(k: i32, weight: f64, other: i32): void {
    const source = this.slope(0, other);
    const target = this.slope(0, k);
    for (
      let at: usize = 0, stride = this.pairStride, end: usize = this.pairs * stride;
      at < end;
      at += stride
    ) {
      v128.store(target + at, eliminate(v128.load(target + at), f64x2.splat(weight), v128.load(source + at)));
    }
  }

  /** d[k] = r[k], for any row. */
  setRightSide(k: i32): void {
    const plan = this.plan;
    const isLast = k === plan.nodes - 1;
    const centre = isLast ? plan.lastCentre : max(k, 1);
    const given = k === 0 ? plan.firstGiven : isLast ? plan.lastGiven : 0;
    this.weighDifferences(k, plan.row(k), max(centre - 1, 0), centre, this.hasGiven ? given : 0);
    if (!plan.isCubic || (k > 0 && !isLast)) return;
    const farCentre = isLast ? 1 : 2;
    this.weighDifferences(k, plan.row(isLast ? 5 : 4), farCentre - 1, farCentre, 1);
  }

  /**
   * The lines were solved with slope 0 at the seam, giving u. The seam's own row now gives its true slope σ,
   * and d = u + σ·v with v the plan's seam response.
   */
  joinSeam(): void {
    const plan = this.plan;
    const seam = plan.row(plan.nodes);
    this.weighDifferences(0, seam, plan.beforeSeam, 0, 0);
    this.subtract(0, seam.lower, plan.beforeSeam);
    this.subtract(0, seam.upper, 1);
    for (let k = 1, nodes = plan.nodes; k < nodes; k++) {
      const response = plan.seamResponse(k);
      if (abs(response) >= f64.MIN_NORMAL_VALUE) this.subtract(k, -response, 0);
    }
  }
}
