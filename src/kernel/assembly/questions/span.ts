// What an interval of the user's covers of an axis: a few stretches, none of which crosses a seam or an edge.
import { Axis } from '../surface/axis';
import { liesOutside } from '../surface/place';

/** In the order of BEYOND_MODES in ../../../spline/regions.ts. */
export enum Beyond {
  Error,
  Clip,
  Clamp,
}

/** From `low` to `high` in the user's units, over the cells `first` to `last`. */
@unmanaged
export class Stretch {
  low: f64;
  high: f64;
  /** How many times it counts. For a point, this is the length that it stands for. */
  weight: f64;
  first: i32;
  last: i32;
}

/** Its stretches follow it. */
@unmanaged
export class Span {
  /** The sum of the stretches' weighted lengths. It is 1 for a line. */
  length: f64;
  /** 1 or -1 as the bounds rise or fall, and 0 for a line. */
  sign: f64;
  axis: Axis;
  count: i32;
  /** The tile that was entered last: some cells of one stretch. */
  stretch: Stretch;
  first: i32;
  last: i32;

  @inline at(index: i32): Stretch {
    return changetype<Stretch>(changetype<usize>(this) + 64 + index * offsetof<Stretch>());
  }

  /** A power of two near the length. Lengths in this unit keep their bits, and their products stay in range. */
  get unit(): f64 {
    return max(
      reinterpret<f64>(reinterpret<i64>(this.length) & reinterpret<i64>(Infinity)),
      f64.MIN_NORMAL_VALUE,
    );
  }

  /** What turns a sum in that unit into an integral from one bound to the other. */
  get scale(): f64 {
    return this.sign * this.unit;
  }

  /** `a` and `b` are finite. With Beyond.Error they lie on the axis, but for rounding. */
  set(axis: Axis, a: f64, b: f64, beyond: Beyond): void {
    const low = min(a, b);
    const high = max(a, b);
    const isPeriodic = axis.period > 0;
    const start = isPeriodic ? axis.admit(low) : min(max(low, axis.lowest), axis.highest);
    const end = isPeriodic ? axis.admit(high) : min(max(high, axis.lowest), axis.highest);
    this.axis = axis;
    this.length = 0;
    this.count = 0;
    this.sign = a < b ? 1 : -1;
    if (a === b || (start === end && !isPeriodic && beyond === Beyond.Error)) {
      this.sign = 0;
      if (beyond !== Beyond.Clip || !liesOutside(axis, a)) this.addPoint(start, 1);
    } else if (isPeriodic && (start !== low || end !== high)) {
      this.addWrapped(start, end, high - low);
    } else {
      this.addInterval(start, end, 1);
      if (beyond !== Beyond.Clamp) return;
      this.addPoint(start, max(min(high, start) - low, 0));
      this.addPoint(end, max(high - max(low, end), 0));
    }
  }

  /** Adds the stretches' ends as points. One that lies on a knot also touches the cell beyond it. */
  close(): void {
    for (let k = 0, count = this.count; k < count; k++) {
      this.addPoint(this.at(k).low, 1);
      this.addPoint(this.at(k).high, 1);
    }
  }

  /** A tile has up to `side` cells. */
  tiles(side: i32): i32 {
    let tiles = 0;
    for (let k = 0; k < this.count; k++) tiles += (this.at(k).last - this.at(k).first) / side + 1;
    return tiles;
  }

  enterTile(tile: i32, side: i32): void {
    for (let k = 0; tile >= 0; k++) {
      const stretch = this.at(k);
      this.stretch = stretch;
      this.first = stretch.first + tile * side;
      this.last = min(this.first + side - 1, stretch.last);
      tile -= (stretch.last - stretch.first) / side + 1;
    }
  }

  private addWrapped(start: f64, end: f64, length: f64): void {
    const axis = this.axis;
    const seams = nearest((length - (end - start)) / axis.period);
    this.addInterval(start, seams < 1 ? end : axis.max, 1);
    if (seams >= 1) this.addInterval(axis.min, end, 1);
    if (seams > 1) this.addInterval(axis.min, axis.max, seams - 1);
    // Wrapping rounds the ends, which would show in a short interval. This gives back the length it took.
    else this.addPoint(start, length - this.length);
  }

  private addInterval(low: f64, high: f64, weight: f64): void {
    if (low < high) this.add(low, high, weight, high - low);
  }

  private addPoint(at: f64, weight: f64): void {
    if (weight !== 0) this.add(at, at, weight, 1);
  }

  private add(low: f64, high: f64, weight: f64, length: f64): void {
    const stretch = this.at(this.count++);
    stretch.low = low;
    stretch.high = high;
    stretch.weight = weight;
    stretch.first = cellAt(this.axis, low);
    stretch.last = cellAt(this.axis, high);
    this.length += weight * length;
  }
}

function cellAt(axis: Axis, given: f64): i32 {
  return axis.cellOf(min(max(axis.scaled(given), axis.min), axis.max));
}
