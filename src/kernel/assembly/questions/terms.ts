// An integral along one axis, as a short weighted sum of entries of the table.
//
// An axis's entries are its knots, then its blocks, level by level. A block of the first level holds the integral
// over FAN cells, and one of a higher level the sum of FAN blocks. An interval is a few loose cells and blocks,
// added up. Running sums would be quicker, but their differences lose a small region's digits.
import { Axis } from '../surface/axis';
import { Weights } from '../surface/hermite';
import { Place } from '../surface/place';

const FAN = 16;
/** Two-point Gauss-Legendre, which is exact for a cubic: ½ ∓ ½/√3. */
const GAUSS_OFFSET: f64 = 0.28867513459481287;

export function entryCount(cells: i32): i32 {
  let entries = cells + 1;
  for (let blocks = cells / FAN; blocks > 0; blocks /= FAN) entries += blocks;
  return entries;
}

@unmanaged
export class Term {
  value: f64;
  slope: f64;
  entry: i32;
}

/** A list of terms, which follow this header and its working space. */
@unmanaged
export class Terms {
  axis: Axis;
  count: i32;

  @inline static start(address: usize, axis: Axis): Terms {
    const terms = changetype<Terms>(address);
    terms.axis = axis;
    terms.count = 0;
    return terms;
  }

  @inline at(index: i32): Term {
    return changetype<Term>(changetype<usize>(this) + 128 + index * offsetof<Term>());
  }

  /** From `a` to `b`, in either order. Both are finite, and on the axis unless it is periodic. */
  addIntegral(a: f64, b: f64): void {
    const axis = this.axis;
    const sign: f64 = a <= b ? 1 : -1;
    const start = axis.admit(min(a, b));
    const end = axis.admit(max(a, b));
    const length = abs(b - a);
    if ((axis.contains(a) && axis.contains(b)) || axis.period === 0) {
      this.addInterval(start, end, sign);
      return;
    }
    const seams = nearest((length - (end - start)) / axis.period);
    let covered = max(end - start, 0);
    if (seams < 1) {
      this.addInterval(start, max(start, end), sign);
    } else {
      this.addInterval(start, axis.max, sign);
      this.addInterval(axis.min, end, sign);
      if (seams > 1) this.addInterval(axis.min, axis.max, sign * (seams - 1));
      covered = axis.max - start + (end - axis.min);
    }
    // Wrapping rounds the ends, which would show in a short interval. This gives back the length it took.
    if (seams <= 1) this.addPiece(axis.cellOf(start), start, length - covered, sign);
  }

  /** What the block at `entry` is made of. */
  addBlock(entry: i32): void {
    let below = 0;
    let level = this.axis.cells + 1;
    for (let blocks = this.axis.cells / FAN; entry >= level + blocks; blocks /= FAN) {
      below = level;
      level += blocks;
    }
    for (let k = 0; k < FAN; k++) this.addWhole(below, (entry - level) * FAN + k, 1);
  }

  private addInterval(start: f64, end: f64, factor: f64): void {
    const axis = this.axis;
    const first = axis.cellOf(start);
    const last = axis.cellOf(end);
    this.addPiece(first, start, min(end, axis.knot(first + 1)) - start, factor);
    if (first === last) return;

    let low = first + 1;
    let high = last;
    for (let level = 0, next = axis.cells + 1, blocks = axis.cells / FAN; low < high; blocks /= FAN) {
      while (low < high && low % FAN !== 0) this.addWhole(level, low++, factor);
      for (let k = max(low, high - (high % FAN)); k < high; k++) this.addWhole(level, k, factor);
      if (low === high) break;
      low /= FAN;
      high /= FAN;
      level = next;
      next += blocks;
    }
    this.addPiece(last, axis.knot(last), end - axis.knot(last), factor);
  }

  /** A cell, or a block of the level whose entries start at `level`. */
  private addWhole(level: i32, index: i32, factor: f64): void {
    if (level > 0) this.add(level + index, factor, 0);
    else this.addPiece(index, this.axis.knot(index), this.axis.width(index), factor);
  }

  private addPiece(cell: i32, start: f64, length: f64, factor: f64): void {
    const place = changetype<Place>(changetype<usize>(this) + offsetof<Terms>());
    const weights = changetype<Weights>(changetype<usize>(place) + offsetof<Place>());
    const share = 0.5 * length * factor;
    for (let side: f64 = -1; side <= 1; side += 2) {
      // Stepping in cell widths keeps the digits that `start + step` would lose far from the origin.
      place.setIn(this.axis, cell, start);
      const step = (0.5 + side * GAUSS_OFFSET) * (length / place.width);
      place.t += step;
      place.s -= step;
      weights.set(place, 0);
      this.add(cell, share * (weights.value0 - weights.rise), share * weights.slope0);
      this.add(cell + 1, share * (weights.value1 + weights.rise), share * weights.slope1);
    }
  }

  private add(entry: i32, value: f64, slope: f64): void {
    for (let k = max(this.count - 2, 0); k < this.count; k++) {
      const term = this.at(k);
      if (term.entry !== entry) continue;
      term.value += value;
      term.slope += slope;
      return;
    }
    const term = this.at(this.count++);
    term.entry = entry;
    term.value = value;
    term.slope = slope;
  }
}
