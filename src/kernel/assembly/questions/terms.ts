// An integral along one axis, as a short weighted sum of entries of the table.
//
// An axis's entries are its knots, then its blocks, level by level. A block of the first level holds the integral
// over FAN cells, and one of a higher level the sum of FAN blocks. An interval is a few loose cells and blocks,
// added up. Running sums would be quicker, but their differences lose a small region's digits.
import { floatAt, scratch } from '../memory';
import { Axis } from '../surface/axis';
import { Weights } from '../surface/hermite';
import { Place } from '../surface/place';
import { Table } from '../surface/table';
import { MAX_GROWTH, RULE_BYTES, setRule, shareOfHalf } from './gauss';
import { uPiece } from './patch';
import { SPARE } from './room';
import { Span, Stretch } from './span';

const FAN = 16;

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

/** A list of terms, which follow this header. Only one list is written at a time. */
@unmanaged
export class Terms {
  /** Of the span: its length in its own unit, and its scale. */
  measure: f64;
  scale: f64;
  table: Table;
  axis: Axis;
  count: i32;

  static start(address: usize, table: Table, axis: Axis): Terms {
    const terms = changetype<Terms>(address);
    terms.table = table;
    terms.axis = axis;
    terms.count = 0;
    setRule(scratch + SPARE, 2, 0);
    return terms;
  }

  @inline at(index: i32): Term {
    return changetype<Term>(changetype<usize>(this) + 32 + index * 24);
  }

  /** The address after the last term. */
  @inline get end(): usize {
    return changetype<usize>(this.at(this.count));
  }

  /** The integral over a span, in its unit. */
  addSpan(span: Span): void {
    this.measure = span.length / span.unit;
    this.scale = span.scale;
    for (let k = 0; k < span.count; k++) this.addStretch(span.at(k), span.unit);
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

  private addStretch(stretch: Stretch, unit: f64): void {
    const axis = this.axis;
    const factor = stretch.weight / unit;
    this.addEnd(stretch, stretch.first, unit);
    if (stretch.first === stretch.last) return;

    let low = stretch.first + 1;
    let high = stretch.last;
    for (let level = 0, next = axis.cells + 1, blocks = axis.cells / FAN; low < high; blocks /= FAN) {
      while (low < high && low % FAN !== 0) this.addWhole(level, low++, factor);
      for (let k = max(low, high - (high % FAN)); k < high; k++) this.addWhole(level, k, factor);
      if (low === high) break;
      low /= FAN;
      high /= FAN;
      level = next;
      next += blocks;
    }
    this.addEnd(stretch, stretch.last, unit);
  }

  private addEnd(stretch: Stretch, cell: i32, unit: f64): void {
    const piece = uPiece();
    piece.set(this.axis, stretch, cell);
    if (piece.length) this.addPiece(cell, piece.start, piece.end - piece.start, piece.length / unit);
  }

  /** A cell, or a block of the level whose entries start at `level`. */
  private addWhole(level: i32, index: i32, factor: f64): void {
    if (level > 0) {
      this.add(level + index, factor, 0);
      return;
    }
    const axis = this.axis;
    const length = axis.unscaled(axis.knot(index + 1)) - axis.unscaled(axis.knot(index));
    this.addPiece(index, axis.knot(index), axis.width(index), length * factor);
  }

  /** `length` times the mean from `start` over `width`, which are in fitted space. */
  private addPiece(cell: i32, start: f64, width: f64, length: f64): void {
    const isLog = this.axis.isLog;
    if (isLog && width > MAX_GROWTH) {
      for (let half = 0; half < 2; half++)
        this.addPiece(cell, start + 0.5 * width * half, 0.5 * width, length * shareOfHalf(half, width));
      return;
    }
    const rule = scratch + SPARE;
    const place = changetype<Place>(rule + RULE_BYTES);
    const weights = changetype<Weights>(changetype<usize>(place) + offsetof<Place>());
    const points = isLog ? 8 : 2;
    if (isLog) setRule(rule, points, width);
    for (let k = 0; k < points; k++) {
      // Stepping in cell widths keeps the digits that `start + step` would lose far from the origin.
      place.setIn(this.axis, cell, start);
      const step = floatAt(rule, 2 * k) * (width / place.width);
      const share = floatAt(rule, 2 * k + 1) * length;
      place.t += step;
      place.s -= step;
      weights.setFor(this.table, place, 0);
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
