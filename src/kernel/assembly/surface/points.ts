// The surface at scattered points. A batch of them goes through each short loop in turn, so that the cache misses of
// many points overlap. The lanes of a vector are u and v. Whatever is unusual comes out as NaN, and is left to `valueAt`.
import { div, least, most, sub, zero } from '../lanes';
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Section, Weights } from './hermite';
import { Outside } from './place';
import { finish, READ_BYTES } from './read';
import { NODE_BYTES, Table } from './table';

const BATCH = 64;
const POINT_BYTES: usize = 160;

/** A point's place, as in a Place. Its weights follow it. */
@unmanaged
class Point {
  t: v128;
  s: v128;
  width: v128;
  cell: usize;

  @inline static at(index: i32): Point {
    return changetype<Point>(scratch + READ_BYTES + index * POINT_BYTES);
  }

  @inline get u(): Weights {
    return changetype<Weights>(changetype<usize>(this) + 64);
  }

  @inline get v(): Weights {
    return changetype<Weights>(changetype<usize>(this) + 112);
  }
}

function locateBatch(table: Table, us: usize, vs: usize, count: i32): void {
  const u = table.u;
  const v = table.v;
  const low = f64x2(u.min, v.min);
  const high = f64x2(u.max, v.max);
  for (let k = 0; k < count; k++) {
    const at = f64x2(u.scaled(floatAt(us, 2 * k)), v.scaled(floatAt(vs, 2 * k)));
    const inside = least(high, most(low, at));
    const i = u.cellOf(f64x2.extract_lane(inside, 0));
    const j = v.cellOf(f64x2.extract_lane(inside, 1));
    const uKnots = v128.load(u.knots + (usize(i) << 3));
    const vKnots = v128.load(v.knots + (usize(j) << 3));
    const first = v128.shuffle<f64>(uKnots, vKnots, 0, 2);
    const second = v128.shuffle<f64>(uKnots, vKnots, 1, 3);
    // All bits set are NaN.
    const width = v128.or(sub(second, first), f64x2.ne(at, inside));
    const point = Point.at(k);
    point.t = div(sub(at, first), width);
    point.s = div(sub(second, at), width);
    point.width = width;
    point.cell = table.node(i, j);
  }
}

/** WebAssembly has no prefetch: this loads from each cache line, and stores the sum so that the loads are kept. */
function fetchBatch(rowBytes: usize, count: i32): void {
  const lastWord = 2 * NODE_BYTES - 4;
  let sum = 0;
  for (let k = 0; k < count; k++) {
    const cell = Point.at(k).cell;
    sum += load<i32>(cell) + load<i32>(cell, lastWord);
    sum += load<i32>(cell + rowBytes) + load<i32>(cell + rowBytes, lastWord);
  }
  store<i32>(scratch, sum);
}

/** Sets the weights along v, and those along u if they are wanted. */
function weighBatch(count: i32, order: i32, isLinear: bool, isForU: bool): void {
  for (let k = 0; k < count; k++) {
    const point = Point.at(k);
    const first = isForU ? point.u : changetype<Weights>(scratch);
    first.setWith(point.v, point.t, point.s, point.width, zero(), order, isLinear);
  }
}

/** Returns the sum of the values, which is finite if they all are. */
function readBatch(rowBytes: usize, count: i32, output: usize): f64 {
  const section = changetype<Section>(scratch);
  let sum = 0.0;
  for (let k = 0; k < count; k++) {
    const point = Point.at(k);
    section.cut(point.cell, rowBytes, point.v);
    const value = section.read(point.u);
    setFloat(output, k, value);
    sum += value;
  }
  return sum;
}

/**
 * `points` holds pairs, with u in `uColumn`. `orders` holds four bits an output, lowest first: the order of the
 * derivative along v, then along u. The outputs lie one after another, `pointCount` numbers each.
 */
export function evaluatePoints(
  from: i32,
  to: i32,
  table: Table,
  points: usize,
  pointCount: i32,
  uColumn: i32,
  outside: Outside,
  orders: i32,
  outputCount: i32,
  outputs: usize,
): i32 {
  for (let first = from; first < to; first += BATCH) {
    const count = min(BATCH, to - first);
    const us = points + (usize(2 * first + uColumn) << 3);
    const vs = points + (usize(2 * first + 1 - uColumn) << 3);
    locateBatch(table, us, vs, count);
    fetchBatch(table.rowBytes, count);
    let sound = count;
    for (let k = 0; k < outputCount; k++) {
      const uOrder = (orders >> (4 * k + 2)) & 3;
      const vOrder = (orders >> (4 * k)) & 3;
      const output = outputs + (usize(k * pointCount + first) << 3);
      weighBatch(sound, uOrder, table.isLinear, true);
      if (vOrder !== uOrder) weighBatch(sound, vOrder, table.isLinear, false);
      const sum = readBatch(table.rowBytes, sound, output);
      sound = finish(table, output, sound, sum, us, 16, vs, 16, outside, uOrder, vOrder);
    }
    if (sound < count) return first + sound;
  }
  return NO_FAULT;
}
