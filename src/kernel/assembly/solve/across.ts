// The inner rows of lines that lie side by side in memory: a whole row of the grid is swept at a time,
// with neighbouring lines as the SIMD lanes. The count of lines must be even.
import { eliminate, eliminateBoth, rightSide, splat } from './equations';
import { Lines } from './lines';

/** y[k] = r[k] - lower·y[k-1] */
export function fullForwardAcross(lines: Lines, k: i32): void {
  const row = lines.plan.row(k);
  const before = splat(row.before);
  const after = splat(row.after);
  const lower = splat(row.lower);
  const stride = lines.nodeStride;
  let p = lines.values + k * stride;
  let d = lines.slopes + k * stride;
  for (const end = d + (usize(lines.count) << 3); d < end; p += 16, d += 16) {
    const here = v128.load(p);
    const riseBefore = f64x2.sub(here, v128.load(p - stride));
    const side = rightSide(before, riseBefore, after, f64x2.sub(v128.load(p + stride), here));
    v128.store(d, eliminate(side, lower, v128.load(d - stride)));
  }
}

/** d[k] = y[k] - upper·d[k+1] */
export function fullBackwardAcross(lines: Lines, k: i32): void {
  const upper = splat(lines.plan.row(k).upper);
  const stride = lines.nodeStride;
  let d = lines.slopes + k * stride;
  for (const end = d + (usize(lines.count) << 3); d < end; d += 16) {
    v128.store(d, eliminate(v128.load(d), upper, v128.load(d + stride)));
  }
}

/** Leaves r[k+1] in the odd row, and y[k] = r[k] - oddBefore·r[k-1] - oddAfter·r[k+1] - lower·y[k-2]. */
export function reducedForwardAcross(lines: Lines, k: i32): void {
  const even = lines.plan.row(k);
  const odd = lines.plan.row(k + 1);
  const before = splat(even.before);
  const after = splat(even.after);
  const oddBefore = splat(even.oddBefore);
  const oddAfter = splat(even.oddAfter);
  const lower = splat(even.lower);
  const nextBefore = splat(odd.before);
  const nextAfter = splat(odd.after);
  const stride = lines.nodeStride;
  let p = lines.values + k * stride;
  let d = lines.slopes + k * stride;
  for (const end = d + (usize(lines.count) << 3); d < end; p += 16, d += 16) {
    const here = v128.load(p);
    const next = v128.load(p + stride);
    const rise = f64x2.sub(next, here);
    const oddSide = rightSide(nextBefore, rise, nextAfter, f64x2.sub(v128.load(p + 2 * stride), next));
    const evenSide = rightSide(before, f64x2.sub(here, v128.load(p - stride)), after, rise);
    const side = eliminateBoth(evenSide, oddBefore, v128.load(d - stride), oddAfter, oddSide);
    v128.store(d, eliminate(side, lower, v128.load(d - 2 * stride)));
    v128.store(d + stride, oddSide);
  }
}

/** d[k] = y[k] - upper·d[k+2], then the rest formula d[k+1] = r[k+1] - lower·d[k] - upper·d[k+2]. */
export function reducedBackwardAcross(lines: Lines, k: i32): void {
  const upper = splat(lines.plan.row(k).upper);
  const restLower = splat(lines.plan.row(k + 1).lower);
  const restUpper = splat(lines.plan.row(k + 1).upper);
  const stride = lines.nodeStride;
  let d = lines.slopes + k * stride;
  for (const end = d + (usize(lines.count) << 3); d < end; d += 16) {
    const next = v128.load(d + 2 * stride);
    const slope = eliminate(v128.load(d), upper, next);
    v128.store(d + stride, eliminateBoth(v128.load(d + stride), restLower, slope, restUpper, next));
    v128.store(d, slope);
  }
}
