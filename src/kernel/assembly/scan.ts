// Searches for the first value that a request must be refused for.
import { floatAt, NO_FAULT, setFloat } from './memory';

const SEAM_TOLERANCE: f64 = 1e-6;

/** Zero bits where a lane is finite, since ∞ - ∞ and NaN - NaN are NaN. */
function nonFiniteBits(pair: v128): v128 {
  return f64x2.sub(pair, pair);
}

export function firstNonFinite(from: i32, to: i32, values: usize): i32 {
  let k = from;
  for (; k + 8 <= to; k += 8) {
    const at = values + (usize(k) << 3);
    const low = v128.or(nonFiniteBits(v128.load(at)), nonFiniteBits(v128.load(at, 16)));
    const high = v128.or(nonFiniteBits(v128.load(at, 32)), nonFiniteBits(v128.load(at, 48)));
    if (v128.any_true(v128.or(low, high))) break;
  }
  for (; k < to; k++) if (!isFinite(floatAt(values, k))) return k;
  return NO_FAULT;
}

/** Stores the largest size among `count` values, but stops looking at one that is `enough`. */
export function findMagnitude(
  _from: i32,
  _to: i32,
  values: usize,
  count: i32,
  enough: f64,
  target: usize,
): i32 {
  let largest: f64 = 0;
  for (let k = 0; k < count && largest < enough; k++) {
    const size = abs(floatAt(values, k));
    if (size > largest) largest = size;
  }
  setFloat(target, 0, largest);
  return NO_FAULT;
}

/** The first size that is below `least`, and not 0. */
export function firstFaint(from: i32, to: i32, sizes: usize, least: f64): i32 {
  for (let k = from; k < to; k++) if (floatAt(sizes, k) > 0 && floatAt(sizes, k) < least) return k;
  return NO_FAULT;
}

/** Half of max - min, which unlike the whole cannot overflow. Holes are passed over. */
function halfRange(values: usize, count: i32): f64 {
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  for (let k = 0; k < count; k += 2) {
    const pair = v128.load(values + (usize(min(k, count - 2)) << 3));
    least = f64x2.pmin(least, pair);
    most = f64x2.pmax(most, pair);
  }
  const high = max(f64x2.extract_lane(most, 0), f64x2.extract_lane(most, 1));
  const low = min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1));
  return 0.5 * high - 0.5 * low;
}

/** Where the line that starts at index `last` fails to repeat the one at 0, measured by the range of all `count` values. */
export function firstSeamMismatch(
  from: i32,
  to: i32,
  values: usize,
  count: i32,
  last: i32,
  stride: i32,
): i32 {
  const tolerance = 2 * SEAM_TOLERANCE * halfRange(values, count);
  for (let k = from; k < to; k++) {
    if (abs(floatAt(values, last + k * stride) - floatAt(values, k * stride)) > tolerance) return k;
  }
  return NO_FAULT;
}
