import { floatAt, NO_FAULT } from '../memory';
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

  /** Returns 0, BLANK or REFUSED. The place is set to some cell in every case. */
  @inline locate(axis: Axis, x: f64, outside: Outside): i32 {
    if (!axis.contains(x)) return this.locateBeyond(axis, x, outside);
    this.setIn(axis, axis.cellOf(x), x);
    return 0;
  }

  private locateBeyond(axis: Axis, given: f64, outside: Outside): i32 {
    const x = isFinite(given) ? axis.admit(given) : axis.min;
    const nearest = min(max(x, axis.min), axis.max);
    this.setIn(axis, axis.cellOf(nearest), outside === Outside.Cubic ? x : nearest);
    if (!isFinite(given)) return REFUSED;
    if (x === nearest) return 0;
    if (outside === Outside.Error) return REFUSED;
    if (outside === Outside.Nan) return BLANK;
    if (outside === Outside.Clamp) this.degree = 0;
    if (outside === Outside.Linear) {
      this.degree = 1;
      this.run = x - nearest;
    }
    return 0;
  }
}

/** 1 when `x` truly lies beyond the axis, after wrapping and allowing for rounding. */
export function liesOutside(axis: Axis, x: f64): bool {
  return !axis.contains(axis.admit(x));
}

export function firstRefused(from: i32, to: i32, axis: Axis, coordinates: usize, outside: Outside): i32 {
  for (let k = from; k < to; k++) {
    const x = floatAt(coordinates, k);
    if (!isFinite(x) || (outside === Outside.Error && liesOutside(axis, x))) return k;
  }
  return NO_FAULT;
}
