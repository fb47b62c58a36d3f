// Chooses where to part each region, and finds the holes on its border.
import { NO_FAULT, scratch } from '../memory';
import { Lattice } from './energy';
import { Front, frontAt, holeAt, intAt, setInt } from './front';

/** A region with no more holes than this is left whole. */
const LEAF_HOLES = 20;
/** The lines whose holes are counted one by one, in the scratch space. */
const WINDOW = 1 << 15;

/** The best parting so far: the lines `line` and `line + 1` of an axis, and with `opensRing` also its first two. */
let bestScore: f64 = 0;
let bestAxis = 0;
let bestLine = 0;
let opensRing = false;

function lineOf(holes: usize, index: i32, axis: i32): i32 {
  return intAt(holes, 2 * index + axis);
}

/** Looks for few holes on the parting lines, and many on both sides. */
function tryAxis(front: Front, holes: usize, axis: i32, low: i32, high: i32, isRing: bool): void {
  const count = front.end - front.start;
  if (high - low >= WINDOW) {
    let sum: f64 = 0;
    for (let k = front.start; k < front.end; k++) sum += lineOf(holes, k, axis);
    low = max(low, i32(sum / count) - WINDOW / 2);
    high = low + WINDOW;
  }
  memory.fill(scratch, 0, 4 * (high - low + 1));
  let onSeam = 0;
  for (let k = front.start; k < front.end; k++) {
    const line = lineOf(holes, k, axis);
    const bin = min(max(line, low), high) - low;
    if (isRing && line < 2) onSeam++;
    else setInt(scratch, bin, intAt(scratch, bin) + 1);
  }
  let before = 0;
  for (let bin = 1; bin + 1 < high - low; bin++) {
    before += intAt(scratch, bin - 1);
    const parting = onSeam + intAt(scratch, bin) + intAt(scratch, bin + 1);
    const score = (f64(before) * f64(count - before - parting)) / (parting + 4);
    if (score <= bestScore) continue;
    bestScore = score;
    bestAxis = axis;
    bestLine = low + bin;
    opensRing = isRing;
  }
}

function swap(holes: usize, a: i32, b: i32): void {
  const kept = load<u64>(holes + 8 * a);
  store<u64>(holes + 8 * a, load<u64>(holes + 8 * b));
  store<u64>(holes + 8 * b, kept);
}

function part(lattice: Lattice, front: Front, holes: usize): void {
  let middle = front.start;
  let own = middle;
  bestScore = 0;
  if (front.end - front.start > LEAF_HOLES) {
    const top = front.top;
    const left = front.left;
    tryAxis(front, holes, 0, top, front.bottom, lattice.uWraps && front.bottom - top >= lattice.rows - 2);
    tryAxis(front, holes, 1, left, front.right, lattice.vWraps && front.right - left >= lattice.columns - 2);
  }
  if (bestScore > 0) own = front.end;
  for (let k = middle; k < own; ) {
    const line = lineOf(holes, k, bestAxis);
    if ((opensRing && line < 2) || u32(line - bestLine) < 2) swap(holes, k, --own);
    else if (line < bestLine) swap(holes, k++, middle++);
    else k++;
  }
  front.middle = middle;
  front.own = own;
}

/** How many steps an index lies outside `low` to `high`, the shorter way round if the axis wraps. */
function stepsFrom(index: i32, low: i32, high: i32, nodes: i32, wraps: bool): i32 {
  const straight = max(max(low - index, index - high), 0);
  return wraps ? min(straight, nodes - max(high - index, index - low)) : straight;
}

/** Counts the parent's members within two steps of the region's box, and lists them if there is a `target`. */
function gatherBorder(lattice: Lattice, front: Front, holes: usize, target: usize): i32 {
  if (!front.parent) return 0;
  const parent = changetype<Front>(front.parent);
  let count = 0;
  for (let k = 0; k < parent.size; k++) {
    const member = intAt(parent.members, k);
    const hole = holeAt(holes, member);
    const down = stepsFrom(hole.row, front.top, front.bottom, lattice.rows, lattice.uWraps);
    if (down + stepsFrom(hole.column, front.left, front.right, lattice.columns, lattice.vWraps) > 2) continue;
    if (target) setInt(target, count, member);
    count++;
  }
  return count;
}

/** Of fronts that know their `start`, `end` and `parent`: orders their holes, and finds their sizes. */
export function splitFronts(from: i32, to: i32, lattice: Lattice, fronts: usize, holes: usize): i32 {
  for (let index = from; index < to; index++) {
    const front = frontAt(fronts, index);
    let top = i32.MAX_VALUE;
    let left = top;
    let bottom = 0;
    let right = 0;
    for (let k = front.start; k < front.end; k++) {
      const hole = holeAt(holes, k);
      top = min(top, hole.row);
      bottom = max(bottom, hole.row);
      left = min(left, hole.column);
      right = max(right, hole.column);
    }
    front.top = top;
    front.bottom = bottom;
    front.left = left;
    front.right = right;
    part(lattice, front, holes);
    front.size = front.end - front.own + gatherBorder(lattice, front, holes, 0);
  }
  return NO_FAULT;
}

/** Lists the members, in rising order. */
export function findBorders(from: i32, to: i32, lattice: Lattice, fronts: usize, holes: usize): i32 {
  for (let index = from; index < to; index++) {
    const front = frontAt(fronts, index);
    const owned = front.end - front.own;
    for (let k = 0; k < owned; k++) setInt(front.members, k, front.own + k);
    gatherBorder(lattice, front, holes, front.members + 4 * owned);
  }
  return NO_FAULT;
}
