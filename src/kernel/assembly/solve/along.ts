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

/** The recurrence skips every other node, so here one pair keeps the processor busy. */
export function reducedForwardAlong(lines: Lines, line: i32): void {
  const plan = lines.plan;
  const stride = lines.nodeStride;
  const second = lane(lines, line, 1);
  let p = lines.values + line * lines.lineStride + 2 * stride;
  let d = lines.slopes + line * lines.lineStride + stride;
  let here = loadPair(p, 0, second);
  let riseBefore = f64x2.sub(here, loadPair(p - stride, 0, second));
  let y = loadPair(d - stride, 0, second);
  let sideBefore = loadPair(d, 0, second);
  for (let k = 2, last = plan.lastEven; k < last; k += 2) {
    const even = plan.row(k);
    const odd = plan.row(k + 1);
    const next = loadPair((p += stride), 0, second);
    const rise = f64x2.sub(next, here);
    here = loadPair((p += stride), 0, second);
    const riseAfter = f64x2.sub(here, next);
    const oddSide = rightSide(splat(odd.before), rise, splat(odd.after), riseAfter);
    const evenSide = rightSide(splat(even.before), riseBefore, splat(even.after), rise);
    const side = eliminateBoth(evenSide, splat(even.oddBefore), sideBefore, splat(even.oddAfter), oddSide);
    y = eliminate(side, splat(even.lower), y);
    storePair((d += stride), 0, second, y);
    storePair((d += stride), 0, second, oddSide);
    riseBefore = riseAfter;
    sideBefore = oddSide;
  }
}

export function reducedBackwardAlong(lines: Lines, line: i32): void {
  const plan = lines.plan;
  const stride = lines.nodeStride;
  const second = lane(lines, line, 1);
  let d = lines.slopes + line * lines.lineStride + plan.lastEven * stride;
  let next = loadPair(d, 0, second);
  for (let k = plan.lastEven - 2; k >= 0; k -= 2) {
    const odd = plan.row(k + 1);
    const oddAt = d - stride;
    d = oddAt - stride;
    const slope = eliminate(loadPair(d, 0, second), splat(plan.row(k).upper), next);
    const rest = eliminateBoth(loadPair(oddAt, 0, second), splat(odd.lower), slope, splat(odd.upper), next);
    storePair(oddAt, 0, second, rest);
    storePair(d, 0, second, slope);
    next = slope;
  }
}
