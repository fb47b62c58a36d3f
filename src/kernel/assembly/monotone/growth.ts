// Step 3: along an edge, the slope across it may change only so much that the Bézier rows on either side of the edge
// still run the way of their cells. With Δ for the change along the edge, h for its length and k for a cell's depth,
//   slack = |Δz| - h·max(|slope along the edge| at its ends)/3,   -k·Δ(slope into the cell)/3 ≤ slack
// in a cell that rises along the edge, and the reverse in one that falls.
import { NO_FAULT } from '../memory';
import { Link, Links } from './links';
import { div, most, mul, nextCount, read, sub, write, zero } from './pairs';

/** So many lines along memory are swept together. */
const ROWS_AT_ONCE = 4;

/** `depth` where both of a cell's edges rise or are flat, and elsewhere 0. */
function ifRising(depth: v128, rise: v128, farRise: v128): v128 {
  return v128.and(depth, v128.and(f64x2.ge(rise, zero()), f64x2.ge(farRise, zero())));
}

function ifFalling(depth: v128, rise: v128, farRise: v128): v128 {
  return v128.and(depth, v128.and(f64x2.le(rise, zero()), f64x2.le(farRise, zero())));
}

/** The bounds for one edge. `z`, `along` and `across` are at its first node. */
function allowOnEdge(
  z: usize,
  along: usize,
  across: usize,
  edge: Link,
  before: Link,
  after: Link,
  cross: Links,
  forward: usize,
  backward: usize,
  count: i32,
): void {
  const step = edge.step;
  const rise = sub(read(z + step), read(z));
  const steepest = most(f64x2.abs(read(along)), f64x2.abs(read(along + step)));
  const slack = most(sub(f64x2.abs(rise), mul(f64x2.abs(edge.third), steepest)), zero());

  const riseBefore = sub(read(z + before.step + step), read(z + before.step));
  const riseAfter = sub(read(z + after.step + step), read(z + after.step));
  const depthBefore = most(zero(), f64x2.abs(before.third));
  const depthAfter = most(zero(), f64x2.abs(after.third));
  const gain = div(
    slack,
    most(ifRising(depthBefore, rise, riseBefore), ifFalling(depthAfter, rise, riseAfter)),
  );
  const loss = div(
    slack,
    most(ifFalling(depthBefore, rise, riseBefore), ifRising(depthAfter, rise, riseAfter)),
  );

  // Where the slope changes its sign, the two ends share the bound in proportion.
  const first = mul(read(across), f64x2.splat(cross.direction));
  const second = mul(read(across + step), f64x2.splat(cross.direction));
  const isFirstUp = f64x2.gt(first, zero());
  const isSecondUp = f64x2.gt(second, zero());
  const turns = v128.xor(isFirstUp, isSecondUp);
  let forSecond = v128.bitselect(gain, loss, isSecondUp);
  let forFirst = v128.bitselect(loss, gain, isFirstUp);
  if (v128.any_true(turns)) {
    forSecond = v128.bitselect(mul(forSecond, div(second, sub(second, first))), forSecond, turns);
    forFirst = v128.bitselect(mul(forFirst, div(first, sub(first, second))), forFirst, turns);
  }
  write(forward, forSecond, count);
  write(backward, forFirst, count);
}

/**
 * For the edges from each node to the next along u and along v: by how much the slope across may be larger at the
 * second node than at the first (forward), and at the first than at the second (backward). An item is a row.
 */
export function allowGrowth(
  from: i32,
  to: i32,
  u: Links,
  v: Links,
  z: usize,
  du: usize,
  dv: usize,
  uForward: usize,
  uBackward: usize,
  vForward: usize,
  vBackward: usize,
): i32 {
  const columns = v.nodes;
  for (let i = from; i < to; i++) {
    const up = u.before(i);
    const down = u.after(i);
    for (let j = 0, count = 1; j < columns; count = nextCount(j, columns), j += count) {
      const left = v.before(j);
      const right = v.after(j);
      const at = usize(i * columns + j) << 3;
      inline.always(
        allowOnEdge(z + at, du + at, dv + at, down, left, right, v, uForward + at, uBackward + at, count),
      );
      inline.always(
        allowOnEdge(z + at, dv + at, du + at, right, up, down, u, vForward + at, vBackward + at, count),
      );
    }
  }
  return NO_FAULT;
}

/** Shrinks `count` slopes, each until it exceeds its neighbour's part of the same sign by no more than is allowed. */
function curb(slopes: usize, neighbours: usize, allowed: usize, count: i32, stride: usize): void {
  for (let at: usize = 0, end = usize(count) * stride; at < end; at += stride) {
    const slope = load<f64>(slopes + at);
    const neighbour = load<f64>(neighbours + at);
    const growth = load<f64>(allowed + at);
    if (abs(slope - neighbour) > growth)
      store<f64>(slopes + at, min(max(slope, min(neighbour, 0) - growth), max(neighbour, 0) + growth));
  }
}

/** One sweep each way over the lines that run `along`, in two laps if they are closed. An item is a line. */
export function curbGrowth(
  from: i32,
  to: i32,
  along: Links,
  across: Links,
  slopes: usize,
  forward: usize,
  backward: usize,
): i32 {
  const lap = along.lap;
  const edges = lap > 0 ? 2 * lap : along.nodes - 1;
  const stride = across.stride;
  const atOnce = stride === 8 ? to - from : ROWS_AT_ONCE;
  for (let line = from; line < to; line += atOnce) {
    const count = min(atOnce, to - line);
    const start = usize(line) * stride;
    for (let turn = 0; turn < 2 * edges; turn++) {
      const isForward = turn < edges;
      const edge = isForward ? turn : 2 * edges - 1 - turn;
      const node = edge < lap ? edge : edge - lap;
      const at = start + usize(node) * along.stride;
      const first = slopes + at;
      const second = node + 1 === lap ? slopes + start : first + along.stride;
      if (isForward) curb(second, first, forward + at, count, stride);
      else curb(first, second, backward + at, count, stride);
    }
    if (lap !== along.nodes - 1) continue;
    // The last node repeats the first.
    for (let k = 0, first = slopes + start; k < count; k++, first += stride)
      store<f64>(first + usize(lap) * along.stride, load<f64>(first));
  }
  return NO_FAULT;
}
