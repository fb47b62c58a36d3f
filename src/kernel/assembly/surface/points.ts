// The surface at scattered points.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Section, Weights } from './hermite';
import { Outside, Place } from './place';
import { isUnscaled, READ_BYTES, valueAt } from './read';
import { NODE_BYTES, Table } from './table';

/** Points are located, fetched and evaluated in batches, so that their cache misses overlap. */
const BATCH = 64;

@unmanaged
class Point {
  cell: usize;
  state: i32;

  @inline static at(index: i32): Point {
    return changetype<Point>(scratch + READ_BYTES + index * (offsetof<Point>() + 2 * offsetof<Place>()));
  }

  @inline get u(): Place {
    return changetype<Place>(changetype<usize>(this) + offsetof<Point>());
  }

  @inline get v(): Place {
    return changetype<Place>(changetype<usize>(this.u) + offsetof<Place>());
  }
}

function locateBatch(table: Table, points: usize, count: i32, uColumn: i32, outside: Outside): void {
  for (let k = 0; k < count; k++) {
    const point = Point.at(k);
    point.state =
      point.u.locate(table.u, floatAt(points, 2 * k + uColumn), outside) |
      point.v.locate(table.v, floatAt(points, 2 * k + 1 - uColumn), outside);
    point.cell = table.node(point.u.cell, point.v.cell);
  }
}

/** WebAssembly has no prefetch: this loads from each cache line, and stores the sum so that the loads are kept. */
function fetchBatch(rowBytes: usize, count: i32): void {
  const lastWord = 2 * NODE_BYTES - 4;
  let sum = 0;
  for (let k = 0; k < count; k++) {
    const cell = Point.at(k).cell;
    sum +=
      load<i32>(cell) +
      load<i32>(cell, lastWord) +
      load<i32>(cell + rowBytes) +
      load<i32>(cell + rowBytes, lastWord);
  }
  store<i32>(scratch, sum);
}

/** Returns the first point that is refused or overflows, or `count`. */
function readBatch(
  table: Table,
  points: usize,
  count: i32,
  uColumn: i32,
  outside: Outside,
  uOrder: i32,
  vOrder: i32,
  output: usize,
): i32 {
  const section = changetype<Section>(scratch);
  const u = changetype<Weights>(scratch + 64);
  const v = changetype<Weights>(scratch + 128);
  const isDirect = isUnscaled(table, uOrder, vOrder) && !table.isLinear;
  for (let k = 0; k < count; k++) {
    const point = Point.at(k);
    u.set(point.u, uOrder);
    v.set(point.v, vOrder);
    section.cut(point.cell, table.rowBytes, v);
    let value = section.read(u);
    if (!isDirect || point.state || !isFinite(value)) {
      value = valueAt(
        table,
        floatAt(points, 2 * k + uColumn),
        floatAt(points, 2 * k + 1 - uColumn),
        outside,
        uOrder,
        vOrder,
      );
      if (value === Infinity) return k;
    }
    setFloat(output, k, value);
  }
  return count;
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
    locateBatch(table, points + (usize(first) << 4), count, uColumn, outside);
    fetchBatch(table.rowBytes, count);
    let sound = count;
    for (let k = 0; k < outputCount; k++) {
      const order = orders >> (4 * k);
      const output = outputs + (usize(k * pointCount + first) << 3);
      sound = readBatch(
        table,
        points + (usize(first) << 4),
        sound,
        uColumn,
        outside,
        (order >> 2) & 3,
        order & 3,
        output,
      );
    }
    if (sound < count) return first + sound;
  }
  return NO_FAULT;
}
