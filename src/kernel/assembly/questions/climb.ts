// The highest point of a patch: parts that cannot beat the best so far are dropped, and the others halved.
import { floatAt, setFloat } from '../memory';
import { crestBound, crestS, crestT } from './crest';
import { cubicAt, nextTurn } from './cubic';
import { highestPoint, PATCH_BYTES, ROW_BYTES, trim } from './patch';

/** After 26 halvings each way, a part bends by less than the patch's rounding. */
const MAX_DEPTH = 52;
/** Of a sum of Bézier points, as a share of all their sizes. */
const ROUNDING: f64 = 2e-16;
const NEWTON_STEPS = 3;

/** The best value so far, and its place in the whole patch. */
let best: f64 = 0;
export let summitS: f64 = 0;
export let summitT: f64 = 0;
let tolerance: f64 = 0;
let noise: f64 = 0;

/** Overwrites the next patch. */
function heightAt(patch: usize, s: f64, t: f64): f64 {
  const column = patch + PATCH_BYTES;
  for (let i = 0; i < 4; i++) setFloat(column, i, cubicAt(patch + i * ROW_BYTES, t));
  return cubicAt(column, s);
}

/** A patch at an odd depth is transposed. */
function offer(value: f64, s: f64, t: f64, depth: i32): void {
  if (!(value > best + noise)) return;
  best = value;
  summitS = depth & 1 ? t : s;
  summitT = depth & 1 ? s : t;
}

/** The part starts at (s, t) of the whole patch, and is `height` by `width` of it. */
function visit(patch: usize, s: f64, height: f64, t: f64, width: f64, depth: i32): void {
  if (!(highestPoint(patch) > best + tolerance)) return;
  let rises = 0;
  let falls = 0;
  for (let at = patch; at < patch + 3 * ROW_BYTES; at += 16) {
    rises |= i64x2.bitmask(f64x2.gt(v128.load(at, ROW_BYTES), v128.load(at)));
    falls |= i64x2.bitmask(f64x2.lt(v128.load(at, ROW_BYTES), v128.load(at)));
  }
  if (!rises || !falls) {
    const edge = patch + (rises ? 3 * ROW_BYTES : 0);
    for (let at: f64 = 0; ; at = nextTurn(edge, at)) {
      offer(cubicAt(edge, at), rises ? s + height : s, t + at * width, depth);
      if (at === 1) return;
    }
  }

  const bound = crestBound(patch);
  if (bound <= best + tolerance) return;
  offer(heightAt(patch, crestS, crestT), s + crestS * height, t + crestT * width, depth);
  if (depth === MAX_DEPTH) return;
  // The half with the crest goes first.
  let start = crestS > 0.5 ? 0.5 : 0;
  for (let k = 0; k < 2 && bound > best + tolerance; k++, start = 0.5 - start) {
    trim(patch, start, start + 0.5, patch + PATCH_BYTES);
    visit(patch + PATCH_BYTES, t, width, s + start * height, 0.5 * height, depth + 1);
  }
}

/** A height that is right to 1e-10 leaves its place open to 1e-5. The crest around a point is a Newton step from it. */
function polish(patch: usize): void {
  const turned = patch + PATCH_BYTES;
  const around = turned + PATCH_BYTES;
  for (let k = 0; k < NEWTON_STEPS; k++) {
    trim(patch, summitS - 0.5, summitS + 0.5, turned);
    trim(turned, summitT - 0.5, summitT + 0.5, around);
    crestBound(around);
    const s = summitS + crestS - 0.5;
    const t = summitT + crestT - 0.5;
    const isInside = min(s, t) > 0 && max(s, t) < 1;
    if (!isInside || !(heightAt(patch, s, t) >= best - noise)) return;
    best = max(best, heightAt(patch, s, t));
    summitS = s;
    summitT = t;
  }
}

/** Returns the height of the summit, and sets its place. Nothing is higher by more than `within`. It is `floor` at least. */
export function climb(patch: usize, floor: f64, within: f64): f64 {
  let sizes = f64x2.splat(0);
  for (let at = patch; at < patch + PATCH_BYTES; at += 16)
    sizes = f64x2.add(sizes, f64x2.mul(f64x2.splat(ROUNDING), f64x2.abs(v128.load(at))));
  noise = f64x2.extract_lane(sizes, 0) + f64x2.extract_lane(sizes, 1);
  if (!isFinite(noise)) return Infinity;
  tolerance = within + 8 * noise;
  best = floor;
  // The corners go first, so that a summit on a node is that very node.
  for (let k = 0; k < 4; k++) offer(floatAt(patch, 12 * (k >> 1) + 3 * (k & 1)), k >> 1, k & 1, 0);
  const atCorners = best;
  visit(patch, 0, 1, 0, 1, 0);
  if (best > atCorners) polish(patch);
  return best;
}
