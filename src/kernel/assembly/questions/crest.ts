// A bound on a patch that bends down across a ridge. The Bézier points close in on a patch as the square of its size,
// so a level ridge would be cut into some 10⁵ parts. This bound is exact on a straight ridge, and closes in on a curved
// one as the fourth power.
//
// With s and t from -1 to 1, and r the distance along s from a line c(t) that follows the ridge,
//   F = g(t) + h(t)·r + a(t)·r² + b(t)·r³ ≤ g + h²/4m,   where a + b·r ≤ -m < 0 on the whole patch.
import { add, mul, sub } from '../lanes';
import { floatAt, scratch, setFloat } from '../memory';
import { PATCH_BYTES, ROW_BYTES, storeTurned } from './patch';
import { SPARE } from './room';

/** Where the patch is likely to be highest, from 0 to 1. */
export let crestS: f64 = 0;
export let crestT: f64 = 0;

/** From the Bézier points down each column to its coefficients on [-1, 1], which become a row. Two go at once. */
function toPowers(points: usize, target: usize): void {
  const eighth = f64x2.splat(0.125);
  const threeEighths = f64x2.splat(0.375);
  for (let j = 0; j < 4; j += 2, points += 16, target += 2 * ROW_BYTES) {
    const ends = add(v128.load(points, 3 * ROW_BYTES), v128.load(points));
    const rise = sub(v128.load(points, 3 * ROW_BYTES), v128.load(points));
    const inner = add(v128.load(points, 2 * ROW_BYTES), v128.load(points, ROW_BYTES));
    const innerRise = sub(v128.load(points, 2 * ROW_BYTES), v128.load(points, ROW_BYTES));
    storeTurned(
      target,
      add(mul(eighth, ends), mul(threeEighths, inner)),
      mul(threeEighths, add(rise, innerRise)),
    );
    storeTurned(
      target + 16,
      mul(threeEighths, sub(ends, inner)),
      sub(mul(eighth, rise), mul(threeEighths, innerRise)),
    );
  }
}

/** NaN becomes 0. */
function clamped(value: f64): f64 {
  return abs(value) < 1 ? value : f64(i32(value > 0) - i32(value < 0));
}

/** Sets the crest. Returns the bound, or ∞ where it does not hold. */
export function crestBound(patch: usize): f64 {
  const powers = scratch + SPARE;
  toPowers(patch, powers + PATCH_BYTES);
  toPowers(powers + PATCH_BYTES, powers);
  // Here s is the direction that bends down more. The coefficient of sⁱ·tᵏ is at i·across + k·along.
  const isTurned = floatAt(powers, 2) < floatAt(powers, 8);
  const across = isTurned ? 1 : 4;
  const along = 5 - across;

  // c(t) = offset + tilt·t is the tangent, at t = 0, of the curve on which ∂F/∂s = 0.
  const perBend = -1 / floatAt(powers, 2 * across);
  const q = floatAt(powers, across) * perBend;
  const root = sqrt(1 - 3 * q * floatAt(powers, 3 * across) * perBend);
  const offset = q / (1 + root);
  const twist = 2 * floatAt(powers, 2 * across + along) + 3 * offset * floatAt(powers, 3 * across + along);
  const tilt = ((floatAt(powers, 5) + offset * twist) * perBend) / (2 * root);
  const farthest = 1 + abs(offset) + abs(tilt);

  // Horner's shift of s by c(t), a power of t at a time. Each product with c takes a term from the power before.
  const g = powers + PATCH_BYTES;
  let bBefore: f64 = 0;
  let a1Before: f64 = 0;
  let a2Before: f64 = 0;
  let h1Before: f64 = 0;
  let rest: f64 = 0;
  let slope: f64 = 0;
  let m: f64 = 0;
  for (let k = 0; k < 7; k++) {
    const column = powers + 8 * k * along;
    const b = k < 4 ? floatAt(column, 3 * across) : 0;
    const bc = offset * b + tilt * bBefore;
    const a1 = (k < 4 ? floatAt(column, 2 * across) : 0) + bc;
    const a2 = a1 + bc;
    const h1 = (k < 4 ? floatAt(column, across) : 0) + offset * a1 + tilt * a1Before;
    setFloat(g, k, (k < 4 ? floatAt(column, 0) : 0) + offset * h1 + tilt * h1Before);
    if (k > 2) rest += abs(floatAt(g, k));
    slope += abs(h1 + offset * a2 + tilt * a2Before);
    m -= (k ? abs(a2 + bc) : a2 + bc) + farthest * abs(b);
    bBefore = b;
    a1Before = a1;
    a2Before = a2;
    h1Before = h1;
  }

  const rise = floatAt(g, 1);
  const curve = floatAt(g, 2);
  const t = curve < 0 ? clamped(rise / (-2 * curve)) : copysign(1, rise);
  const s = offset + tilt * t;
  const tInside = abs(s) > 1 ? clamped((clamped(s) - offset) / tilt) : t;
  crestS = 0.5 + 0.5 * (isTurned ? tInside : clamped(s));
  crestT = 0.5 + 0.5 * (isTurned ? clamped(s) : tInside);
  return m > 0 ? floatAt(g, 0) + t * (rise + t * curve) + rest + 0.25 * slope * (slope / m) : Infinity;
}
