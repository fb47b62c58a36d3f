// The inner rows of lines that lie anywhere: four lines are walked from end to end, as two SIMD pairs A and B.
// One pair alone would wait on its own recurrence. The equations are those of across.ts.
import { eliminate, eliminateBoth, rightSide, splat } from './equations';
import { Lines } from './lines';

function loadPair(at: usize, first: usize, second: usize): v128 {
  return v128.load64_lane(at + second, v128.load64_splat(at + first), 1);
}

function storePair(at: usize, first: usize, second: usize, pair: v128): void {
  store<f64>(at + first, f64x2.extract_lane(pair, 0));
  v128.store64_lane(at + second, pair, 1);
}

/** From `line` to the one that is `ahead` of it. Lanes beyond the block repeat its last line. */
function lane(lines: Lines, line: i32, ahead: i32): usize {
  return min(ahead, lines.count - 1 - line) * lines.lineStride;
}

export function fullForwardAlong(lines: Lines, line: i32): void {
  const plan = lines.plan;
  const stride = lines.nodeStride;
  const second = lane(lines, line, 1);
  const third = lane(lines, line, 2);
  const fourth = lane(lines, line, 3);
  let p = lines.values + line * lines.lineStride + stride;
  let d = lines.slopes + line * lines.lineStride;
  let hereA = loadPair(p, 0, second);
  let hereB = loadPair(p, third, fourth);
  let riseA = f64x2.sub(hereA, loadPair(p - stride, 0, second));
  let riseB = f64x2.sub(hereB, loadPair(p - stride, third, fourth));
  let yA = loadPair(d, 0, second);
  let yB = loadPair(d, third, fourth);
  for (let k = 1, last = plan.nodes - 1; k < last; k++) {
    const row = plan.row(k);
    const before = splat(row.before);
    const after = splat(row.after);
    const lower = splat(row.lower);
    p += stride;
    d += stride;
    const nextA = loadPair(p, 0, second);
    const nextB = loadPair(p, third, fourth);
    const nextRiseA = f64x2.sub(nextA, hereA);
    const nextRiseB = f64x2.sub(nextB, hereB);
    yA = eliminate(rightSide(before, riseA, after, nextRiseA), lower, yA);
    yB = eliminate(rightSide(before, riseB, after, nextRiseB), lower, yB);
    storePair(d, 0, second, yA);
    storePair(d, third, fourth, yB);
    hereA = nextA;
    hereB = nextB;
    riseA = nextRiseA;
    riseB = nextRiseB;
  }
}

export function fullBackwardAlong(lines: Lines, line: i32): void {
  const plan = lines.plan;
  const stride = lines.nodeStride;
  const second = lane(lines, line, 1);
  const third = lane(lines, line, 2);
  const fourth = lane(lines, line, 3);
  let d = lines.slopes + line * lines.lineStride + (plan.nodes - 1) * stride;
  let slopeA = loadPair(d, 0, second);
  let slopeB = loadPair(d, third, fourth);
  for (let k = plan.nodes - 2; k >= 0; k--) {
    const upper = splat(plan.row(k).upper);
    d -= stride;
    slopeA = eliminate(loadPair(d, 0, second), upper, slopeA);
    slopeB = eliminate(loadPair(d, third, fourth), upper, slopeB);
    storePair(d, 0, second, slopeA);
    storePair(d, third, fourth, slopeB);
  }
}

export function reducedForwardAlong(lines: Lines, line: i32): void {
  const plan = lines.plan;
  const stride = lines.nodeStride;
  const second = lane(lines, line, 1);
  const third = lane(lines, line, 2);
  const fourth = lane(lines, line, 3);
  let p = lines.values + line * lines.lineStride + 2 * stride;
  let d = lines.slopes + line * lines.lineStride + stride;
  let hereA = loadPair(p, 0, second);
  let hereB = loadPair(p, third, fourth);
  let riseBeforeA = f64x2.sub(hereA, loadPair(p - stride, 0, second));
  let riseBeforeB = f64x2.sub(hereB, loadPair(p - stride, third, fourth));
  let yA = loadPair(d - stride, 0, second);
  let yB = loadPair(d - stride, third, fourth);
  let sideBeforeA = loadPair(d, 0, second);
  let sideBeforeB = loadPair(d, third, fourth);
  for (let k = 2, last = plan.lastEven; k < last; k += 2) {
    const even = plan.row(k);
    const odd = plan.row(k + 1);
    const nextA = loadPair((p += stride), 0, second);
    const nextB = loadPair(p, third, fourth);
    const riseA = f64x2.sub(nextA, hereA);
    const riseB = f64x2.sub(nextB, hereB);
    const evenSideA = rightSide(splat(even.before), riseBeforeA, splat(even.after), riseA);
    const evenSideB = rightSide(splat(even.before), riseBeforeB, splat(even.after), riseB);
    hereA = loadPair((p += stride), 0, second);
    hereB = loadPair(p, third, fourth);
    riseBeforeA = f64x2.sub(hereA, nextA);
    riseBeforeB = f64x2.sub(hereB, nextB);
    const oddSideA = rightSide(splat(odd.before), riseA, splat(odd.after), riseBeforeA);
    const oddSideB = rightSide(splat(odd.before), riseB, splat(odd.after), riseBeforeB);
    const sideA = eliminateBoth(
      evenSideA,
      splat(even.oddBefore),
      sideBeforeA,
      splat(even.oddAfter),
      oddSideA,
    );
    const sideB = eliminateBoth(
      evenSideB,
      splat(even.oddBefore),
      sideBeforeB,
      splat(even.oddAfter),
      oddSideB,
    );
    yA = eliminate(sideA, splat(even.lower), yA);
    yB = eliminate(sideB, splat(even.lower), yB);
    storePair((d += stride), 0, second, yA);
    storePair(d, third, fourth, yB);
    storePair((d += stride), 0, second, oddSideA);
    storePair(d, third, fourth, oddSideB);
    sideBeforeA = oddSideA;
    sideBeforeB = oddSideB;
  }
}

export function reducedBackwardAlong(lines: Lines, line: i32): void {
  const plan = lines.plan;
  const stride = lines.nodeStride;
  const second = lane(lines, line, 1);
  const third = lane(lines, line, 2);
  const fourth = lane(lines, line, 3);
  let d = lines.slopes + line * lines.lineStride + plan.lastEven * stride;
  let nextA = loadPair(d, 0, second);
  let nextB = loadPair(d, third, fourth);
  for (let k = plan.lastEven - 2; k >= 0; k -= 2) {
    const upper = splat(plan.row(k).upper);
    const restLower = splat(plan.row(k + 1).lower);
    const restUpper = splat(plan.row(k + 1).upper);
    const odd = d - stride;
    d = odd - stride;
    const slopeA = eliminate(loadPair(d, 0, second), upper, nextA);
    const slopeB = eliminate(loadPair(d, third, fourth), upper, nextB);
    const restA = eliminateBoth(loadPair(odd, 0, second), restLower, slopeA, restUpper, nextA);
    const restB = eliminateBoth(loadPair(odd, third, fourth), restLower, slopeB, restUpper, nextB);
    storePair(odd, 0, second, restA);
    storePair(odd, third, fourth, restB);
    storePair(d, 0, second, slopeA);
    storePair(d, third, fourth, slopeB);
    nextA = slopeA;
    nextB = slopeB;
  }
}
