// Counts the solutions along a line, from one end to the other. Between its knots and its turning points the line is
// monotone, so those places tell all: each is above the level, below it, or on it to rounding. A change from above to
// below is one solution, and so is a run of places on the level, be it a touch, a crossing or a flat stretch.
import { floatAt, scratch, setFloat } from '../memory';
import { cubicAt, lerp, nextTurn, rootBetween } from './cubic';
import { Line } from './line';
import { PATCHES } from './room';

export let count: i32 = 0;
let rank: i32 = 0;
let isForward = true;
/** The solution of that rank and the one after it, in fitted space. */
let ranked: f64 = 0;
let following: f64 = 0;
/** Whether the last place was on the level, and whether the first was. */
let isOnLevel = false;
let opensOnLevel = false;
export let hasOverflowed = false;

function sideOf(value: f64, noise: f64): i32 {
  return i32(value > noise) - i32(value < -noise);
}

function record(x: f64): void {
  if (++count === rank) ranked = x;
  if (count === rank + 1) following = x;
}

function meet(line: Line, side: i32, x: f64): void {
  if (side === 0 && !isOnLevel) record(x);
  isOnLevel = side === 0;
  if (isOnLevel && x === (isForward ? line.axis.min : line.axis.max)) opensOnLevel = true;
}

/** From the knot that the line has just read to the next, which it reads. */
function walkCell(line: Line, knot: i32, next: i32): void {
  const axis = line.axis;
  const start = axis.knot(knot);
  const end = axis.knot(next);
  const step = (end - start) * (1.0 / 3);
  const first = line.value;
  const firstNoise = line.noise;
  let second = first + step * line.slope;
  line.read(next);
  const last = line.value;
  let third = last - step * line.slope;
  if (line.table.isLinear) {
    second = lerp(first, last, 1.0 / 3);
    third = lerp(last, first, 1.0 / 3);
  }
  const noise = firstNoise + line.noise;
  const isAbove = i32(first > noise) & i32(second > noise) & i32(third > noise) & i32(last > noise);
  const isBelow = i32(first < -noise) & i32(second < -noise) & i32(third < -noise) & i32(last < -noise);
  if (isAbove | isBelow) {
    isOnLevel = false;
    return;
  }
  if (!isFinite(noise + second - third)) hasOverflowed = true;

  const cubic = scratch + PATCHES;
  setFloat(cubic, 0, first);
  setFloat(cubic, 1, second);
  setFloat(cubic, 2, third);
  setFloat(cubic, 3, last);
  // A period's last line need only nearly repeat its first.
  const isSeam = opensOnLevel && axis.period > 0 && next % axis.cells === 0;
  const lastSide = isSeam ? 0 : sideOf(last, line.noise);
  let side = sideOf(first, firstNoise);
  meet(line, side, start);
  for (let t: f64 = 0; t < 1; ) {
    const turn = nextTurn(cubic, t);
    const turnSide = turn < 1 ? sideOf(cubicAt(cubic, turn), lerp(firstNoise, line.noise, turn)) : lastSide;
    if (side * turnSide < 0) {
      const isWanted = count === rank - 1 || (count === rank && opensOnLevel);
      record(isWanted ? lerp(start, end, rootBetween(cubic, t, turn, side)) : NaN);
    }
    meet(line, turnSide, turn < 1 ? lerp(start, end, turn) : end);
    side = turnSide;
    t = turn;
  }
}

function walkCells(line: Line, knot: i32, end: i32): void {
  line.read(knot);
  while (knot !== end) {
    const next = isForward ? knot + 1 : knot - 1;
    if (!line.table.hasHoles || line.exists(min(knot, next))) {
      walkCell(line, knot, next);
    } else {
      line.read(next);
      isOnLevel = false;
    }
    knot = next;
  }
}

/** The first block from this one on whose bounds hold the level, or `end`. */
function nextBlock(line: Line, bounds: usize, block: i32, end: i32, step: i32): i32 {
  const above = line.level + 2 * line.slack;
  const below = line.level - 2 * line.slack;
  while (block !== end && (floatAt(bounds, 2 * block) > above || floatAt(bounds, 2 * block + 1) < below))
    block += step;
  return block;
}

/**
 * Sets `count`, and returns the solution numbered `root` in fitted space, or NaN. `bounds` are those of the line's
 * blocks of `blockCells`, or 0 if there are none.
 */
export function findRoot(line: Line, root: i32, bounds: usize, blockCells: i32): f64 {
  const axis = line.axis;
  const level = line.level;
  const slack = line.slack;
  const blocks = isFinite(level) ? (axis.cells - 1) / blockCells + 1 : 0;
  count = 0;
  rank = abs(root);
  isForward = root > 0;
  isOnLevel = opensOnLevel = hasOverflowed = false;
  const step = isForward ? 1 : -1;
  const end = isForward ? blocks : -1;
  for (let block = isForward ? 0 : blocks - 1; block !== end; block += step) {
    let isLevel = false;
    if (bounds) {
      const next = nextBlock(line, bounds, block, end, step);
      if (next !== block) isOnLevel = false;
      if (next === end) break;
      block = next;
      isLevel =
        floatAt(bounds, 2 * block) >= level - slack && floatAt(bounds, 2 * block + 1) <= level + slack;
    }
    const low = block * blockCells;
    const high = min(low + blockCells, axis.cells);
    if (isLevel && !line.table.hasHoles) meet(line, 0, axis.knot(isForward ? low : high));
    else walkCells(line, isForward ? low : high, isForward ? high : low);
  }
  // A solution on the seam was met twice. It counts as the lowest.
  const isRepeated = axis.period > 0 && opensOnLevel && isOnLevel && count > 1;
  count -= i32(isRepeated);
  return rank > count ? NaN : isRepeated && !isForward ? following : ranked;
}
