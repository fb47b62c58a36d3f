// Smooths the rows or the columns of a table: a strip of lines at a time, and two lines to a vector.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Plan, stageAt } from './plan';

/** A few rows hide each other's latency. Columns want long runs of memory. */
const STRIP_OF_ROWS = 8;
const STRIP_OF_COLUMNS = 256;
const PAIR_BYTES = 128;

/** The state of two lines. */
@unmanaged
class Pair {
  /** Forward, the prediction. Back, the derivatives of the misfit by it. */
  value: v128;
  slope: v128;
  /** Forward, the derivatives of the misfit by the start. Back, the correction to the start. */
  startValue: v128;
  startSlope: v128;
  /** The filter starts from the first value, so that a constant line keeps its bits. */
  first: v128;
  squares: v128;
  /** In bytes: to the first line, and from it to the second. An odd line out is both. */
  offset: usize;
  gap: usize;
}

function pairAt(line: i32): Pair {
  return changetype<Pair>(scratch + usize(line >> 1) * PAIR_BYTES);
}

function loadPair(address: usize, gap: usize): v128 {
  return v128.load64_lane(address + gap, v128.load64_zero(address), 1);
}

function storePair(address: usize, gap: usize, pair: v128): void {
  v128.store64_lane(address, pair, 0);
  v128.store64_lane(address + gap, pair, 1);
}

function plus(sum: v128, factor: v128, pair: v128): v128 {
  return f64x2.add(sum, f64x2.mul(factor, pair));
}

function blend(a: f64, first: v128, b: f64, second: v128): v128 {
  return plus(f64x2.mul(f64x2.splat(a), first), f64x2.splat(b), second);
}

function filter(plan: Plan, node: i32, lines: i32, source: usize, target: usize): void {
  const stage = stageAt(plan, node);
  const width = f64x2.splat(stage.width);
  const noise = f64x2.splat(stage.noise);
  const slopeGain = f64x2.splat(stage.slopeGain);
  const byValue = f64x2.splat(stage.byValue);
  const bySlope = f64x2.splat(stage.bySlope);
  for (let line = 0; line < lines; line += 2) {
    const pair = pairAt(line);
    const given = loadPair(source + pair.offset, pair.gap);
    const surprise = f64x2.sub(given, pair.value);
    const residual = f64x2.mul(noise, surprise);
    const slope = plus(pair.slope, slopeGain, surprise);
    storePair(target + pair.offset, pair.gap, residual);
    pair.slope = slope;
    pair.value = plus(f64x2.sub(given, residual), width, slope);
    pair.startValue = plus(pair.startValue, byValue, surprise);
    pair.startSlope = plus(pair.startSlope, bySlope, surprise);
  }
}

/** Finds the start that fits best, which on a periodic axis the end must meet. */
function turn(plan: Plan, pair: Pair): void {
  const miss = f64x2.sub(pair.value, pair.first);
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

function goBack(
  plan: Plan,
  node: i32,
  lines: i32,
  source: usize,
  target: usize,
  table: usize,
  scale: f64,
): void {
  const stage = stageAt(plan, node);
  const width = f64x2.splat(stage.width);
  const noise = f64x2.splat(stage.noise);
  const gain = f64x2.splat(stage.gain);
  const slopeGain = f64x2.splat(stage.slopeGain);
  const byValue = f64x2.splat(stage.byValue);
  const bySlope = f64x2.splat(stage.bySlope);
  const scales = f64x2.splat(scale);
  for (let line = 0; line < lines; line += 2) {
    const pair = pairAt(line);
    const offset = pair.offset;
    const gap = pair.gap;
    const value = pair.value;
    const slope = plus(pair.slope, width, value);
    const own = plus(
      plus(loadPair(target + offset, gap), byValue, pair.startValue),
      bySlope,
      pair.startSlope,
    );
    const pull = plus(own, slopeGain, slope);
    const smoothed = f64x2.sub(loadPair(source + offset, gap), plus(pull, gain, value));
    pair.slope = slope;
    pair.value = f64x2.sub(f64x2.mul(noise, value), pull);
    if (scale === 0) storePair(target + offset, gap, smoothed);
    else {
      const miss = f64x2.mul(scales, f64x2.sub(loadPair(table + offset, gap), smoothed));
      pair.squares = plus(pair.squares, miss, miss);
    }
  }
}

/**
 * Smooths lines of `source` into `target`, another array, and faults at one that overflows. With a `scale` other than
 * 0, `target` is only working space, and `squares` receives each line's sum of (scale·(table - smoothed))².
 */
export function smoothLines(
  from: i32,
  to: i32,
  plan: Plan,
  nodes: i32,
  lineStride: i32,
  nodeStride: i32,
  source: usize,
  target: usize,
  table: usize,
  scale: f64,
  squares: usize,
): i32 {
  const strip = lineStride === 1 ? STRIP_OF_COLUMNS : STRIP_OF_ROWS;
  for (let first = from; first < to; first += strip) {
    const lines = min(strip, to - first);
    memory.fill(scratch, 0, ((lines + 1) >> 1) * PAIR_BYTES);
    for (let line = 0; line < lines; line += 2) {
      const pair = pairAt(line);
      pair.offset = 8 * (first + line) * lineStride;
      pair.gap = line + 1 < lines ? 8 * lineStride : 0;
      pair.first = loadPair(source + pair.offset, pair.gap);
      pair.value = pair.first;
    }
    let at: usize = 0;
    for (let k = 0; k < nodes; k++, at += 8 * nodeStride) filter(plan, k, lines, source + at, target + at);
    for (let line = 0; line < lines; line += 2) turn(plan, pairAt(line));
    for (let k = nodes - 1; k >= 0; k--) {
      at -= 8 * nodeStride;
      goBack(plan, k, lines, source + at, target + at, table + at, scale);
    }
    for (let line = 0; line < lines; line++) {
      const lane = changetype<usize>(pairAt(line)) + 8 * (line & 1);
      if (!isFinite(load<f64>(lane, offsetof<Pair>('value')))) return first + line;
      if (scale !== 0) setFloat(squares, first + line, load<f64>(lane, offsetof<Pair>('squares')));
    }
  }
  return NO_FAULT;
}

export function addUp(_from: i32, _to: i32, values: usize, count: i32, target: usize): i32 {
  let sum: f64 = 0;
  for (let k = 0; k < count; k++) sum += floatAt(values, k);
  setFloat(target, 0, sum);
  return NO_FAULT;
}
