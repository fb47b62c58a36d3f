import { floatAt, NO_FAULT, setFloat } from '../memory';

/** So many that on an ordinary axis no bucket holds two knots. */
const BUCKETS_A_CELL = 2;
/** 2⁵². Adding it leaves the nearest integer in the low bits, far sooner than a conversion does. */
const ROUNDER: f64 = 4503599627370496;
/** A coordinate this many edge cells beyond an edge is taken to be a rounding error. */
const EDGE_TOLERANCE: f64 = 1e-6;

/**
 * An axis of a fitted surface. Its knots always rise, and those of a periodic axis span a whole period.
 * They follow this header, and after them comes a table of the first cell that each of many equal buckets meets.
 */
@unmanaged
export class Axis {
  min: f64;
  max: f64;
  /** 0 when the axis is not periodic. */
  period: f64;
  bucketsAUnit: f64;
  buckets: usize;
  cells: i32;
  /** The knots are the logarithms of the user's coordinates. */
  isLog: bool;

  @inline get knots(): usize {
    return changetype<usize>(this) + offsetof<Axis>();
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

  /** The coordinate on the axis that a finite `x` stands for, or `x` itself when it truly lies outside. */
  admit(x: f64): f64 {
    if (this.contains(x)) return x;
    if (this.period > 0) {
      // The remainder is exact, however many periods away x lies.
      const rest = x % this.period;
      return min(max(rest - floor((rest - this.min) / this.period) * this.period, this.min), this.max);
    }
    if (x < this.min) return this.min - x <= EDGE_TOLERANCE * this.width(0) ? this.min : x;
    return x - this.max <= EDGE_TOLERANCE * this.width(this.cells - 1) ? this.max : x;
  }
}

export function axisBytes(cells: i32): i32 {
  return i32(offsetof<Axis>()) + 8 * (cells + 1) + 4 * (BUCKETS_A_CELL * cells + 2);
}

/** With as many cells as nodes, `seam` is the further knot that completes the period. */
export function makeAxis(
  _from: i32,
  _to: i32,
  axis: Axis,
  coordinates: usize,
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
