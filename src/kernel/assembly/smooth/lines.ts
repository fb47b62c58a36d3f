// Smooths the rows or the columns of a table four at a time: two pairs, A and B, that hide each other's latency.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Plan, stageAt } from './plan';

/** A pair's state between the two passes. Two of them open the scratch space. */
@unmanaged
class Pair {
  /** From the filter, how far the end misses the start. For the pass back, the misfit's derivatives by that. */
  value: v128;
  slope: v128;
  /** From the filter, the misfit's derivatives by the start. For the pass back, the correction to the start. */
  startValue: v128;
  startSlope: v128;
}

function loadPair(base: usize, first: usize, second: usize): v128 {
  return v128.load64_lane(base + second, v128.load64_zero(base + first), 1);
}

function storePair(base: usize, first: usize, second: usize, pair: v128): void {
  v128.store64_lane(base + first, pair, 0);
  v128.store64_lane(base + second, pair, 1);
}

function plus(sum: v128, factor: v128, pair: v128): v128 {
  return f64x2.add(sum, f64x2.mul(factor, pair));
}

function blend(a: f64, first: v128, b: f64, second: v128): v128 {
  return plus(f64x2.mul(f64x2.splat(a), first), f64x2.splat(b), second);
}

/** Finds the start that fits best, which on a periodic axis the end must meet. */
function turn(plan: Plan, pair: Pair): void {
  const miss = pair.value;
  const slope = pair.slope;
  const g0 = f64x2.add(pair.startValue, blend(plan.pull00, miss, plan.pull10, slope));
  const g1 = f64x2.add(pair.startSlope, blend(plan.pull01, miss, plan.pull11, slope));
  const s0 = blend(-plan.start00, g0, -plan.start01, g1);
  const s1 = blend(-plan.start01, g0, -plan.start11, g1);
  pair.value = f64x2.add(
    blend(plan.miss00, miss, plan.miss01, slope),
    blend(plan.pull00, s0, plan.pull01, s1),
  );
  pair.slope = f64x2.add(
    blend(plan.miss01, miss, plan.miss11, slope),
    blend(plan.pull10, s0, plan.pull11, s1),
  );
  pair.startValue = s0;
  pair.startSlope = s1;
}

/**
 * An item is four lines; past the last line, that one is repeated. `source` is smoothed into `target`, which may be the
 * same array. With a `scale` other than 0, `target` is only compared with: `squares` receives each line's sum of
 * (scale·(target - smoothed))². `work` has 32 bytes for each node of each item, unless it is 0 for the scratch space.
 * It faults where it overflows.
 */
export function smoothLines(
  from: i32,
  to: i32,
  plan: Plan,
  lines: i32,
  nodes: i32,
  lineStride: i32,
  nodeStride: i32,
  source: usize,
  target: usize,
  work: usize,
  scale: f64,
  squares: usize,
): i32 {
  const a = changetype<Pair>(scratch);
  const b = changetype<Pair>(scratch + offsetof<Pair>());
  const step: usize = 8 * nodeStride;
  for (let item = from; item < to; item++) {
    const last = lines - 1 - 4 * item;
    const line1: usize = 8 * lineStride * min(1, last);
    const line2: usize = 8 * lineStride * min(2, last);
    const line3: usize = 8 * lineStride * min(3, last);
    let kept = work ? work + 32 * item * nodes : scratch + 2 * offsetof<Pair>();
    const start = source + 32 * item * lineStride;
    let at = start;

    // Starting from the first value keeps the bits of a constant line.
    let valueA = loadPair(at, 0, line1);
    let valueB = loadPair(at, line2, line3);
    const zero = f64x2.splat(0);
    let slopeA = zero;
    let slopeB = zero;
    let byValueA = zero;
    let byValueB = zero;
    let bySlopeA = zero;
    let bySlopeB = zero;
    for (let k = 0; k < nodes; k++, at += step, kept += 32) {
      const stage = stageAt(plan, k);
      const givenA = loadPair(at, 0, line1);
      const givenB = loadPair(at, line2, line3);
      const surpriseA = f64x2.sub(givenA, valueA);
      const surpriseB = f64x2.sub(givenB, valueB);
      let factor = f64x2.splat(stage.width);
      valueA = plus(givenA, factor, slopeA);
      valueB = plus(givenB, factor, slopeB);
      factor = f64x2.splat(stage.lead);
      valueA = plus(valueA, factor, surpriseA);
      valueB = plus(valueB, factor, surpriseB);
      factor = f64x2.splat(stage.slopeGain);
      slopeA = plus(slopeA, factor, surpriseA);
      slopeB = plus(slopeB, factor, surpriseB);
      factor = f64x2.splat(stage.byValue);
      byValueA = plus(byValueA, factor, surpriseA);
      byValueB = plus(byValueB, factor, surpriseB);
      factor = f64x2.splat(stage.bySlope);
      bySlopeA = plus(bySlopeA, factor, surpriseA);
      bySlopeB = plus(bySlopeB, factor, surpriseB);
      factor = f64x2.splat(stage.noise);
      v128.store(kept, f64x2.mul(factor, surpriseA));
      v128.store(kept, f64x2.mul(factor, surpriseB), 16);
    }
    a.value = f64x2.sub(valueA, loadPair(start, 0, line1));
    b.value = f64x2.sub(valueB, loadPair(start, line2, line3));
    a.slope = slopeA;
    b.slope = slopeB;
    a.startValue = byValueA;
    b.startValue = byValueB;
    a.startSlope = bySlopeA;
    b.startSlope = bySlopeB;
    turn(plan, a);
    turn(plan, b);

    valueA = a.value;
    valueB = b.value;
    slopeA = a.slope;
    slopeB = b.slope;
    let squaresA = zero;
    let squaresB = zero;
    for (let k = nodes - 1; k >= 0; k--) {
      const stage = stageAt(plan, k);
      at -= step;
      kept -= 32;
      let factor = f64x2.splat(stage.byValue);
      let pullA = plus(v128.load(kept), factor, a.startValue);
      let pullB = plus(v128.load(kept, 16), factor, b.startValue);
      factor = f64x2.splat(stage.bySlope);
      pullA = plus(pullA, factor, a.startSlope);
      pullB = plus(pullB, factor, b.startSlope);
      factor = f64x2.splat(stage.slopeGain);
      pullA = plus(pullA, factor, slopeA);
      pullB = plus(pullB, factor, slopeB);
      factor = f64x2.splat(stage.width);
      slopeA = plus(slopeA, factor, valueA);
      slopeB = plus(slopeB, factor, valueB);
      factor = f64x2.splat(stage.gain);
      const smoothedA = f64x2.sub(loadPair(at, 0, line1), plus(pullA, factor, valueA));
      const smoothedB = f64x2.sub(loadPair(at, line2, line3), plus(pullB, factor, valueB));
      factor = f64x2.splat(-stage.lead);
      valueA = f64x2.sub(f64x2.mul(factor, valueA), pullA);
      valueB = f64x2.sub(f64x2.mul(factor, valueB), pullB);
      const there = at + (target - source);
      if (scale === 0) {
        storePair(there, 0, line1, smoothedA);
        storePair(there, line2, line3, smoothedB);
        continue;
      }
      factor = f64x2.splat(scale);
      const missA = f64x2.mul(factor, f64x2.sub(loadPair(there, 0, line1), smoothedA));
      const missB = f64x2.mul(factor, f64x2.sub(loadPair(there, line2, line3), smoothedB));
      squaresA = plus(squaresA, missA, missA);
      squaresB = plus(squaresB, missB, missB);
    }
    if (v128.any_true(v128.or(f64x2.sub(valueA, valueA), f64x2.sub(valueB, valueB)))) return item;
    if (scale === 0) continue;
    v128.store(squares + 32 * item, squaresA);
    v128.store(squares + 32 * item, squaresB, 16);
  }
  return NO_FAULT;
}

export function addUp(_from: i32, _to: i32, values: usize, count: i32, target: usize): i32 {
  let sum: f64 = 0;
  for (let k = 0; k < count; k++) sum += floatAt(values, k);
  setFloat(target, 0, sum);
  return NO_FAULT;
}
