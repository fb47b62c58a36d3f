import { Axis } from '../surface/axis';
import { Place } from '../surface/place';
import { Stretch } from './span';

/** The part of one cell that a stretch covers. As a place it is the part's middle, so only a point lies on a knot. */
@unmanaged
export class Piece extends Place {
  /** Its ends in the user's units. */
  low: f64;
  high: f64;
  /** Its ends in fitted space. */
  start: f64;
  end: f64;
  /** Half of its width, in cell widths. */
  half: f64;
  /** Its weighted length in the user's units. */
  length: f64;

  set(axis: Axis, stretch: Stretch, cell: i32): void {
    const first = axis.knot(cell);
    const width = axis.width(cell);
    const isFirst = cell === stretch.first;
    const isLast = cell === stretch.last;
    const start = isFirst ? axis.scaled(stretch.low) : first;
    const end = isLast ? axis.scaled(stretch.high) : axis.knot(cell + 1);
    const low = isFirst ? stretch.low : axis.isLog ? axis.unscaled(start) : start;
    const high = isLast ? stretch.high : axis.isLog ? axis.unscaled(end) : end;
    const isPart = isFirst || isLast;
    this.start = start;
    this.end = end;
    this.low = low;
    this.high = high;
    this.length = stretch.weight * (stretch.low === stretch.high ? 1 : high - low);
    this.half = isPart ? (0.5 * (end - start)) / width : 0.5;
    this.t = isPart ? (start - first) / width + this.half : 0.5;
    this.s = 1 - this.t;
    this.width = width;
    this.run = 0;
    this.cell = cell;
  }

  /** The logarithm of how much more of the user's units its end stands for than its start. */
  growth(axis: Axis): f64 {
    return axis.isLog ? this.end - this.start : 0;
  }

  /** The user's coordinate at a fraction of the piece. Its ends come back exactly. */
  coordinate(axis: Axis, fraction: f64): f64 {
    if (fraction <= 0) return this.low;
    const x = this.start + fraction * (this.end - this.start);
    return fraction < 1 && x < this.end ? min(max(axis.unscaled(x), this.low), this.high) : this.high;
  }
}
