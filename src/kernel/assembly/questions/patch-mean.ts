// The mean of z over a patch of log z, in the user's units. It is right to about 1e-12.
import { floatAt, scratch, setFloat } from '../memory';
import { cubicAt } from './cubic';
import { RULE_BYTES, setRule, shareOfHalf } from './gauss';
import { highestPoint, PATCH_BYTES, ROW_BYTES, trim } from './patch';
import { SPARE } from './room';

const MAX_DEPTH = 200;
/** Of log z: below this z is 0, and so far below a corner of the patch it adds nothing. */
const LEAST_LOG: f64 = -750;
const NEGLIGIBLE: f64 = 70;

let floor: f64 = 0;

/**
 * The fewest points, of 4 and 8, that suit one direction, or 16 if neither does. With a₁, a₂, a₃ bounding the
 * coefficients of log z on [-1, 1], n points err by about exp(a₁r + a₂r² + a₃r³) / (2r)²ⁿ, for any large r.
 */
function pointsFor(patch: usize, step: i32, lineBytes: usize, growth: f64): i32 {
  let points = 4;
  for (let k = 0; k < 4; k++, patch += lineBytes) {
    const first = floatAt(patch, step) - floatAt(patch, 0);
    const middle = floatAt(patch, 2 * step) - floatAt(patch, step);
    const last = floatAt(patch, 3 * step) - floatAt(patch, 2 * step);
    const a1 = 0.375 * abs(first + 2 * middle + last) + 0.5 * growth;
    const a2 = 0.375 * abs(last - first);
    const a3 = 0.125 * abs(first - 2 * middle + last);
    if (!(6 * (a1 + 6 * (a2 + 6 * a3)) <= 11)) return 16;
    if (32 * (a1 + 32 * (a2 + 32 * a3)) > 6) points = 8;
  }
  return points;
}

function applyRules(patch: usize, sPoints: i32, sGrowth: f64, tPoints: i32, tGrowth: f64): f64 {
  const sRule = scratch + SPARE;
  const tRule = sRule + RULE_BYTES;
  const column = tRule + RULE_BYTES;
  setRule(sRule, sPoints, sGrowth);
  setRule(tRule, tPoints, tGrowth);
  let mean: f64 = 0;
  for (let j = 0; j < tPoints; j++) {
    for (let i = 0; i < 4; i++) setFloat(column, i, cubicAt(patch + i * ROW_BYTES, floatAt(tRule, 2 * j)));
    for (let i = 0; i < sPoints; i++) {
      const value = cubicAt(column, floatAt(sRule, 2 * i));
      mean += floatAt(sRule, 2 * i + 1) * floatAt(tRule, 2 * j + 1) * Math.exp(value);
    }
  }
  return mean;
}

/** Halves the patch until the rules suit its parts. */
function meanOfPart(patch: usize, sGrowth: f64, tGrowth: f64, depth: i32): f64 {
  if (highestPoint(patch) < floor) return 0;
  const sPoints = pointsFor(patch, 4, 8, sGrowth);
  const tPoints = pointsFor(patch, 1, ROW_BYTES, tGrowth);
  if (max(sPoints, tPoints) <= 8) return applyRules(patch, sPoints, sGrowth, tPoints, tGrowth);
  if (depth === MAX_DEPTH || Math.exp(floatAt(patch, 0)) === Infinity) return Infinity;
  // If only t needs it, the patch is just transposed.
  const size = sPoints > 8 ? 0.5 : 1;
  let mean: f64 = 0;
  for (let half = 0; half * size < 1 && isFinite(mean); half++) {
    trim(patch, half * size, (half + 1) * size, patch + PATCH_BYTES);
    const share = size < 1 ? shareOfHalf(half, sGrowth) : 1;
    mean += share * meanOfPart(patch + PATCH_BYTES, tGrowth, size * sGrowth, depth + 1);
  }
  return mean;
}

/** The growths are as `setRule` has them. */
export function meanOfPatch(patch: usize, sGrowth: f64, tGrowth: f64): f64 {
  const corner = max(max(floatAt(patch, 0), floatAt(patch, 3)), max(floatAt(patch, 12), floatAt(patch, 15)));
  floor = max(corner - NEGLIGIBLE - sGrowth - tGrowth, LEAST_LOG);
  return meanOfPart(patch, sGrowth, tGrowth, 0);
}
