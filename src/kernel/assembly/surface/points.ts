// The surface at scattered points. A batch of them goes through each short loop in turn, so that the cache misses of
// many points overlap. The lanes of a vector are u and v.
import { div, sub, zero } from '../lanes';
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Section, Weights } from './hermite';
import { Outside, Place, Places, REFUSED } from './place';
import { finished, isUnscaled, READ_BYTES } from './read';
import { NODE_BYTES, Table } from './table';

const BATCH = 64;
const POINT_BYTES: usize = 192;

/** Its weights follow it. */
@unmanaged
class Point extends Places {
  /** What to add to its values: NaN if it is blank or refused, and otherwise -0, which changes no number. */
  blank: f64;
  cell: usize;

  @inline static at(index: i32): Point {
    return changetype<Point>(scratch + READ_BYTES + index * POINT_BYTES);
  }

  @inline get u(): Weights {
    return changetype<Weights>(changetype<usize>(this) + 96);
  }

  @inline get v(): Weights {
    return changetype<Weights>(changetype<usize>(this) + 144);
  }

  /** Returns 0, BLANK or REFUSED. */
  locate(table: Table, atU: f64, atV: f64, outside: Outside): i32 {
    const u = changetype<Place>(scratch);
    const v = changetype<Place>(scratch + 48);
    const state = u.locate(table.u, atU, outside) | v.locate(table.v, atV, outside);
    this.cell = table.node(u.cell, v.cell);
    this.blank = state ? NaN : -0.0;
    this.set(u, v);
    return state;
  }

  /** A quicker way to the same, for a point inside the domain. `at` is in fitted space. */
  @inline locateInside(table: Table, at: v128): void {
    const i = table.u.cellOf(f64x2.extract_lane(at, 0));
    const j = table.v.cellOf(f64x2.extract_lane(at, 1));
    const uKnots = v128.load(table.u.knots + (usize(i) << 3));
    const vKnots = v128.load(table.v.knots + (usize(j) << 3));
    const first = v128.shuffle<f64>(uKnots, vKnots, 0, 2);
    const second = v128.shuffle<f64>(uKnots, vKnots, 1, 3);
    const width = sub(second, first);
    this.blank = -0.0;
    this.cell = table.node(i, j);
    this.t = div(sub(at, first), width);
    this.s = div(sub(second, at), width);
    this.width = width;
    this.run = zero();
    this.degree = i32x4.splat(3);
  }
}

/** Returns the points' states, combined. */
function locateBatch(table: Table, us: usize, vs: usize, count: i32, outside: Outside): i32 {
  const low = f64x2(table.u.min, table.v.min);
  const high = f64x2(table.u.max, table.v.max);
  let states = 0;
  for (let k = 0; k < count; k++) {
    const point = Point.at(k);
    const at = f64x2(table.u.scaled(floatAt(us, 2 * k)), table.v.scaled(floatAt(vs, 2 * k)));
    if (i64x2.all_true(v128.and(f64x2.ge(at, low), f64x2.le(at, high)))) point.locateInside(table, at);
    else states |= point.locate(table, floatAt(us, 2 * k), floatAt(vs, 2 * k), outside);
  }
  return states;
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
    first.setWith(point.v, point, order, isLinear);
  }
}

/** Returns the sum of the values before `blank` is added, which is finite if they all are. */
function readBatch(rowBytes: usize, count: i32, output: usize): f64 {
  const section = changetype<Section>(scratch);
  let sum = 0.0;
  for (let k = 0; k < count; k++) {
    const point = Point.at(k);
    section.cut(point.cell, rowBytes, point.v);
    const value = section.read(point.u);
    setFloat(output, k, value + point.blank);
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
    const states = locateBatch(table, us, vs, count, outside);
    fetchBatch(table.rowBytes, count);
    let sound = count;
    for (let k = 0; k < outputCount; k++) {
      const uOrder = (orders >> (4 * k + 2)) & 3;
      const vOrder = (orders >> (4 * k)) & 3;
      const output = outputs + (usize(k * pointCount + first) << 3);
      weighBatch(sound, uOrder, table.isLinear, true);
      if (vOrder !== uOrder) weighBatch(sound, vOrder, table.isLinear, false);
      const isDone = isFinite(readBatch(table.rowBytes, sound, output)) && isUnscaled(table, uOrder, vOrder);
      if (isDone && !(states & REFUSED)) continue;
      for (let n = 0; n < sound; n++) {
        const atU = floatAt(us, 2 * n);
        const value = finished(floatAt(output, n), table, atU, floatAt(vs, 2 * n), outside, uOrder, vOrder);
        if (value === Infinity) sound = n;
        setFloat(output, n, value);
      }
    }
    if (sound < count) return first + sound;
  }
  return NO_FAULT;
}
