// A bound on a patch that bends down across a ridge. The Bézier points close in on a patch as the square of its size,
// so a level ridge would be cut into some 10⁵ parts. This bound is exact on a straight ridge, and closes in on a curved
// one as the fourth power.
//
// With s and t from -1 to 1, and r the distance along s from a line c(t) that follows the ridge,
//   F = g(t) + h(t)·r + a(t)·r² + b(t)·r³ ≤ g + h²/4m,   where a + b·r ≤ -m < 0 on the whole patch.
import { floatAt, scratch, setFloat } from '../memory';
import { ROW_BYTES } from './patch';
import { SPARE } from './room';

/** g, h, a and b each have room for this many powers of t. */
const POWERS = 8;

/** Where the patch is likely to be highest, from 0 to 1. */
export let crestS: f64 = 0;
export let crestT: f64 = 0;

/** From a cubic's Bézier points to its coefficients on [-1, 1]. */
function toPowers(cubic: usize, stride: i32): void {
  const ends = floatAt(cubic, 3 * stride) + floatAt(cubic, 0);
  const inner = floatAt(cubic, 2 * stride) + floatAt(cubic, stride);
  const rise = floatAt(cubic, 3 * stride) - floatAt(cubic, 0);
  const innerRise = floatAt(cubic, 2 * stride) - floatAt(cubic, stride);
  setFloat(cubic, 0, 0.125 * ends + 0.375 * inner);
  setFloat(cubic, stride, 0.375 * (rise + innerRise));
  setFloat(cubic, 2 * stride, 0.375 * (ends - inner));
  setFloat(cubic, 3 * stride, 0.125 * rise - 0.375 * innerRise);
}

/** Bounds the terms of a polynomial in t from the power `first` up. */
function sizeFrom(polynomial: usize, first: i32): f64 {
  let size: f64 = 0;
  for (let k = first; k < POWERS; k++) size += abs(floatAt(polynomial, k));
  return size;
}

/** NaN becomes 0. */
function clamped(value: f64): f64 {
  return abs(value) < 1 ? value : f64(i32(value > 0) - i32(value < 0));
}

/** Sets the crest. Returns the bound, or ∞ where it does not hold. */
export function crestBound(patch: usize): f64 {
  const g = scratch + SPARE;
  const h = g + 8 * POWERS;
  const a = h + 8 * POWERS;
  const b = a + 8 * POWERS;
  for (let i = 0; i < 4; i++, patch += ROW_BYTES) {
    const row = g + 8 * POWERS * i;
    for (let k = 0; k < POWERS; k++) setFloat(row, k, k < 4 ? floatAt(patch, k) : 0);
    toPowers(row, 1);
  }
  for (let k = 0; k < 4; k++) toPowers(g + 8 * k, POWERS);

  // c(t) = offset + tilt·t is the tangent, at t = 0, of the curve on which ∂F/∂s = 0.
  const bend = -floatAt(a, 0);
  const q = floatAt(h, 0) / bend;
  const root = sqrt(1 - (3 * q * floatAt(b, 0)) / bend);
  const offset = q / (1 + root);
  const tilt =
    (floatAt(h, 1) + offset * (2 * floatAt(a, 1) + 3 * offset * floatAt(b, 1))) / (2 * bend * root);
  // Horner's shift of s by c(t).
  for (let last = g; last < b; last += 8 * POWERS) {
    for (let row = a; row >= last; row -= 8 * POWERS) {
      for (let k = 0, lower: f64 = 0; k < POWERS; k++) {
        const same = floatAt(row, POWERS + k);
        setFloat(row, k, floatAt(row, k) + offset * same + tilt * lower);
        lower = same;
      }
    }
  }

  const rise = floatAt(g, 1);
  const curve = floatAt(g, 2);
  const t = curve < 0 ? clamped(rise / (-2 * curve)) : copysign(1, rise);
  const s = offset + tilt * t;
  crestS = 0.5 + 0.5 * clamped(s);
  crestT = 0.5 + 0.5 * (abs(s) > 1 ? clamped((clamped(s) - offset) / tilt) : t);

  const m = -floatAt(a, 0) - sizeFrom(a, 1) - (1 + abs(offset) + abs(tilt)) * sizeFrom(b, 0);
  const slope = sizeFrom(h, 0);
  return m > 0
    ? floatAt(g, 0) + t * (rise + t * curve) + sizeFrom(g, 3) + 0.25 * slope * (slope / m)
    : Infinity;
}
