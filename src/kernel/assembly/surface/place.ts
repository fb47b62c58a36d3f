import { floatAt, NO_FAULT, scratch } from '../memory';
import { Axis } from './axis';

/** In the order of OUTSIDE_MODES in ../../routines.ts. */
export enum Outside {
  Error,
  Nan,
  Clamp,
  Linear,
  Cubic,
}

/** What becomes of a coordinate. These are bits, so that those of two coordinates combine with `|`. */
export const BLANK = 1;
export const REFUSED = 2;

/** Where a coordinate lies on an axis. */
@unmanaged
export class Place {
  /** The distances from the cell's first knot and to its second, in cell widths. At a knot one is exactly 0. */
  t: f64;
  s: f64;
  width: f64;
  /** How far the tangent continues beyond the edge. */
  run: f64;
  cell: i32;
  /** Derivatives of a higher order are 0 here. */
  degree: i32;

  @inline setIn(axis: Axis, cell: i32, x: f64): void {
    const first = axis.knot(cell);
    const second = axis.knot(cell + 1);
    const width = second - first;
    this.t = (x - first) / width;
    this.s = (second - x) / width;
    this.width = width;
    this.run = 0;
    this.cell = cell;
    this.degree = 3;
  }

  @inline get isOnKnot(): bool {
    return this.t === 0 || this.s === 0;
  }

  /** Whether the surface is continued to here, by its tangent or its cubic. */
  @inline get isBeyond(): bool {
    return this.run !== 0 || this.t < 0 || this.s < 0;
  }

  /** For a coordinate in the user's units. Returns 0, BLANK or REFUSED. The place is set to some cell in every case. */
  locate(axis: Axis, given: f64, outside: Outside): i32 {
    const x = axis.scaled(given);
    if (!axis.contains(x)) return this.locateBeyond(axis, given, outside);
    this.setIn(axis, axis.cellOf(x), x);
    return 0;
  }

  /** Moves a place on a knot into the cell on the knot's other side. Returns whether there is one. */
  crossKnot(axis: Axis): bool {
    if (!this.isOnKnot) return false;
    const goesDown = this.t === 0;
    const next = goesDown ? this.cell - 1 : this.cell + 1;
    const cell = axis.period > 0 ? (next + axis.cells) % axis.cells : next;
    if (cell < 0 || cell >= axis.cells) return false;
    this.setIn(axis, cell, axis.knot(goesDown ? cell + 1 : cell));
    return true;
  }

  private locateBeyond(axis: Axis, given: f64, outside: Outside): i32 {
    const x = isFinite(given) ? axis.admit(given) : axis.min;
    const nearest = min(max(x, axis.min), axis.max);
    this.setIn(axis, axis.cellOf(nearest), outside === Outside.Cubic ? x : nearest);
    if (x === nearest && isFinite(given)) return 0;
    if (outside === Outside.Nan) return BLANK;
    if (outside === Outside.Error || !isFinite(given)) return REFUSED;
    if (outside === Outside.Clamp) {
      this.degree = 0;
      return 0;
    }
    if (outside === Outside.Linear) {
      this.degree = 1;
      this.run = x - nearest;
    }
    // No continuation in the logarithm reaches 0.
    return isFinite(x) ? 0 : REFUSED;
  }
}

/** Two places, as the lanes of vectors. */
@unmanaged
export class Places {
  t: v128;
  s: v128;
  width: v128;
  run: v128;
  /** Each twice, to fill its lane. */
  degree: v128;

  @inline set(first: Place, second: Place): void {
    this.t = f64x2(first.t, second.t);
    this.s = f64x2(first.s, second.s);
    this.width = f64x2(first.width, second.width);
    this.run = f64x2(first.run, second.run);
    this.degree = i32x4(first.degree, first.degree, second.degree, second.degree);
  }
}

/** 1 when a coordinate of the user's truly lies beyond the axis, after wrapping and allowing for rounding. */
export function liesOutside(axis: Axis, given: f64): bool {
  return !axis.contains(axis.admit(given));
}

export function firstRefused(from: i32, to: i32, axis: Axis, coordinates: usize, outside: Outside): i32 {
  const place = changetype<Place>(scratch);
  for (let k = from; k < to; k++)
    if (place.locate(axis, floatAt(coordinates, k), outside) === REFUSED) return k;
  return NO_FAULT;
}
