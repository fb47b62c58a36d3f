// A row is worked through two nodes at a time, as the lanes of a vector. A pair goes by its second node. The row's
// two ends have neighbours of their own, so each is taken alone: the first lane is then junk, and is not stored.
import { add, least, magnitude, most, mul, sub, zero } from '../lanes';
import { Link } from './links';

/** How many nodes the pair after the one at `column` has. */
export function nextCount(column: i32, columns: i32): i32 {
  return column + 3 < columns ? 2 : 1;
}

export function read(address: usize): v128 {
  return v128.load(address - 8);
}

export function write(address: usize, pair: v128, count: i32): void {
  if (count === 2) v128.store(address - 8, pair);
  else v128.store64_lane(address, pair, 1);
}

/** From a pair to the one `step` bytes on. */
export function change(address: usize, step: usize): v128 {
  return sub(read(address + step), read(address));
}

/** A bit for each of the pair's `count` nodes, set where `mask` is. */
export function ownLanes(mask: v128, count: i32): i32 {
  return i64x2.bitmask(mask) >> (2 - count);
}

/** `value`, moved until `start + value` lies between 0 and `end`. */
export function fitBetween(value: v128, start: v128, end: v128): v128 {
  return least(most(value, sub(least(end, zero()), start)), sub(most(end, zero()), start));
}

/** `value`, moved until `start + value` lies in the range of 0, `a`, `b` and `c`. */
export function fitAmong(value: v128, start: v128, a: v128, b: v128, c: v128): v128 {
  const low = least(least(a, zero()), least(b, c));
  const high = most(most(a, zero()), most(b, c));
  return least(most(value, sub(low, start)), sub(high, start));
}

/** `value`, or NaN where a cell with these rises from one corner to the others has a hole. */
export function ifWhole(value: v128, a: v128, b: v128, c: v128): v128 {
  const sum = add(add(a, b), c);
  return v128.or(value, f64x2.ne(sum, sum));
}

/** Adding 0 leaves no -0. */
export function scaled(value: v128, share: v128): v128 {
  return add(mul(value, most(share, zero())), zero());
}

/** Whether an end slope of `steepest` may be too much for a Bézier row that lies `depth` beside an edge. */
export function overruns(z: usize, across: usize, edge: Link, steepest: v128, depth: v128): v128 {
  const taken = add(mul(magnitude(edge.third), steepest), mul(depth, magnitude(change(across, edge.step))));
  return f64x2.gt(taken, magnitude(change(z, edge.step)));
}
