import { floatAt, NO_FAULT, setFloat } from '../memory';

/** So many that on an ordinary axis no bucket holds two knots. */
const BUCKETS_A_CELL = 2;
/** 2⁵². Adding it leaves the nearest integer in the low bits, far sooner than a conversion does. */
const ROUNDER: f64 = 4503599627370496;
/** A coordinate this many edge cells beyond an edge is taken to be a rounding error. */
const EDGE_TOLERANCE: f64 = 1e-6;
/** So is one nearer than this, if the axis was stored as float32 and the coordinate rounds to its edge. */
const FLOAT32_TOLERANCE: f64 = 0.01;
const HEADER_BYTES: usize = (offsetof<Axis>() + 7) & ~7;

/**
 * An axis of a fitted surface. Its knots always rise, and those of a periodic axis span a whole period.
 * They are in fitted space: on a log axis, the logarithms of the user's coordinates.
 * They follow this header, and after them comes a table of the first cell that each of many equal buckets meets.
 */
@unmanaged
export class Axis {
  min: f64;
  max: f64;
  /** 0 when the axis is not periodic. */
  period: f64;
  bucketsAUnit: f64;
  /** `min` and `max` in the user's units. */
  lowest: f64;
  highest: f64;
  buckets: usize;
  /** The user's coordinates, in the order given. */
  given: usize;
  cells: i32;
  isLog: bool;
  isFloat32: bool;
  falls: bool;

  @inline get knots(): usize {
    return changetype<usize>(this) + HEADER_BYTES;
  }

  @inline knot(k: i32): f64 {
    return floatAt(this.knots, k);
  }

  @inline width(cell: i32): f64 {
    return this.knot(cell + 1) - this.knot(cell);
  }

  @inline contains(x: f64): bool {
    return x >= this.min && x <= this.max;
  }

  @inline bucketOf(x: f64): i32 {
    return i32(reinterpret<i64>((x - this.min) * this.bucketsAUnit + ROUNDER));
  }

  /** For an `x` that the axis contains. Bisection is needed only where knots crowd into one bucket. */
  @inline cellOf(x: f64): i32 {
    const bucket = this.buckets + (usize(this.bucketOf(x)) << 2);
    let low = load<i32>(bucket);
    let high = load<i32>(bucket, 4);
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (x >= this.knot(middle)) low = middle;
      else high = middle - 1;
    }
    return low + (i32(x >= this.knot(high)) & (high - low));
  }

  /** From the user's units into fitted space. What has no logarithm lies infinitely far below the axis. */
  @inline scaled(given: f64): f64 {
    return this.isLog ? Math.log(max(given, 0)) : given;
  }

  /** Back into the user's units, for an `x` that the axis contains. A knot gives the very number that it came from. */
  unscaled(x: f64): f64 {
    if (!this.isLog) return x;
    const cell = this.cellOf(x);
    const first = floatAt(this.given, this.falls ? this.cells - cell : cell);
    const second = floatAt(this.given, this.falls ? this.cells - cell - 1 : cell + 1);
    if (x === this.knot(cell)) return first;
    return x === this.max ? second : min(max(Math.exp(x), first), second);
  }

  /** Where a finite coordinate of the user's lies in fitted space, after wrapping and allowing for rounding. */
  admit(given: f64): f64 {
    const x = this.scaled(given);
    if (this.contains(x)) return x;
    if (this.period > 0) {
      // The remainder is exact, however many periods away x lies.
      const rest = x % this.period;
      return min(max(rest - floor((rest - this.min) / this.period) * this.period, this.min), this.max);
    }
    const isBelow = x < this.min;
    const edge = isBelow ? this.min : this.max;
    const miss = abs(x - edge);
    const width = this.width(isBelow ? 0 : this.cells - 1);
    const roundsToEdge = this.isFloat32 && f64(f32(given)) === (isBelow ? this.lowest : this.highest);
    return miss <= EDGE_TOLERANCE * width || (roundsToEdge && miss < FLOAT32_TOLERANCE * width) ? edge : x;
  }
}

function areFloat32(values: usize, count: i32): bool {
  for (let k = 0; k < count; k++) if (f64(f32(floatAt(values, k))) !== floatAt(values, k)) return false;
  return true;
}

export function axisBytes(cells: i32): i32 {
  return i32(HEADER_BYTES) + 8 * (cells + 1) + 4 * (BUCKETS_A_CELL * cells + 2);
}

/**
 * `coordinates` are in fitted space. `given` are the user's, and must last as long as the axis.
 * With as many cells as nodes, `seam` is the further knot that completes the period.
 */
export function makeAxis(
  _from: i32,
  _to: i32,
  axis: Axis,
  coordinates: usize,
  given: usize,
  nodes: i32,
  cells: i32,
  seam: f64,
  period: f64,
  isLog: bool,
): i32 {
  const falling = floatAt(coordinates, 1) < floatAt(coordinates, 0);
  for (let k = 0; k <= cells; k++) {
    setFloat(axis.knots, falling ? cells - k : k, k < nodes ? floatAt(coordinates, k) : seam);
  }
  axis.min = axis.knot(0);
  axis.max = axis.knot(cells);
  axis.lowest = isLog ? floatAt(given, falling ? cells : 0) : axis.min;
  axis.highest = isLog ? floatAt(given, falling ? 0 : cells) : axis.max;
  axis.given = given;
  axis.falls = falling;
  axis.isFloat32 = areFloat32(given, nodes);
  axis.period = period;
  axis.cells = cells;
  axis.isLog = isLog;
  axis.bucketsAUnit = min(f64(BUCKETS_A_CELL * cells) / (axis.max - axis.min), f64.MAX_VALUE);
  axis.buckets = axis.knots + (usize(cells + 1) << 3);

  let cell = 0;
  for (let bucket = 0; bucket < BUCKETS_A_CELL * cells + 2; bucket++) {
    while (cell + 1 < cells && axis.bucketOf(axis.knot(cell + 1)) < bucket) cell++;
    store<i32>(axis.buckets + (usize(bucket) << 2), cell);
  }
  return NO_FAULT;
}
