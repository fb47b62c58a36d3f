// The surface along one axis at a known coordinate of the other, less a level: a cubic in each cell.
import { Axis } from '../surface/axis';
import { Weights } from '../surface/hermite';
import { isWhole } from '../surface/holes';
import { Place } from '../surface/place';
import { NODE_BYTES, SLOPE_U, SLOPE_V, Table } from '../surface/table';

/** The rounding that a term of a value may carry, with that of the solver's slopes, as a share of it. */
const TERM_ROUNDING: f64 = 64 * f64.EPSILON;

/** It starts with the weights of the known coordinate. */
@unmanaged
export class Line extends Weights {
  level: f64;
  /** The rounding of the level itself. */
  slack: f64;
  /** At the knot that was read last. A value within `noise` of 0 is on the level. */
  value: f64;
  slope: f64;
  noise: f64;
  table: Table;
  axis: Axis;
  isAlongU: bool;
  /** The known coordinate's cell, and the one beyond it if it lies on a knot. */
  strip: i32;
  otherStrip: i32;
  /** The first nodes of the two lines of the table that it lies between. */
  near: usize;
  far: usize;
  /** From a node to the next along the line, and to its slopes along the line and across it. */
  stride: usize;
  along: usize;
  across: usize;

  /** `place` is spent. */
  lay(table: Table, isAlongU: bool, place: Place, z: f64): void {
    this.setFor(table, place, 0);
    this.table = table;
    this.axis = isAlongU ? table.u : table.v;
    this.isAlongU = isAlongU;
    this.level = table.isLog ? Math.log(z) : z;
    this.slack = 4 * f64.EPSILON * (abs(this.level) + f64(table.isLog));
    // On a knot, the other line has no weight, but it may have holes.
    const toNext = isAlongU ? NODE_BYTES : table.rowBytes;
    this.near = table.nodes + toNext * (place.cell + i32(place.s === 0));
    this.far = place.isOnKnot ? this.near : this.near + toNext;
    this.stride = isAlongU ? table.rowBytes : NODE_BYTES;
    this.along = isAlongU ? SLOPE_U : SLOPE_V;
    this.across = isAlongU ? SLOPE_V : SLOPE_U;
    this.strip = place.cell;
    place.crossKnot(isAlongU ? table.v : table.u);
    this.otherStrip = place.cell;
  }

  exists(cell: i32): bool {
    const table = this.table;
    if (this.isAlongU) return isWhole(table, cell, this.strip) || isWhole(table, cell, this.otherStrip);
    return isWhole(table, this.strip, cell) || isWhole(table, this.otherStrip, cell);
  }

  read(knot: i32): void {
    const offset = usize(knot) * this.stride;
    const near = this.pair(this.near + offset);
    const far = this.pair(this.far + offset);
    const anchor = f64x2.sub(this.value1 ? far : near, f64x2(this.level, 0));
    const rise = f64x2.mul(f64x2.splat(this.rise), f64x2.sub(far, near));
    const first = f64x2.mul(f64x2.splat(this.slope0), this.pair(this.near + offset + this.across));
    const second = f64x2.mul(f64x2.splat(this.slope1), this.pair(this.far + offset + this.across));
    const sum = f64x2.add(anchor, f64x2.add(rise, f64x2.add(first, second)));
    const size = f64x2.add(
      f64x2.add(f64x2.abs(anchor), f64x2.abs(rise)),
      f64x2.add(f64x2.abs(first), f64x2.abs(second)),
    );
    const width = this.axis.width(min(knot, this.axis.cells - 1));
    this.value = f64x2.extract_lane(sum, 0);
    this.slope = f64x2.extract_lane(sum, 1);
    this.noise =
      this.slack + TERM_ROUNDING * (f64x2.extract_lane(size, 0) + width * f64x2.extract_lane(size, 1));
  }

  /** A number of a node, and its slope along the line. */
  @inline private pair(at: usize): v128 {
    return v128.load64_lane(at + this.along, v128.load64_splat(at), 1);
  }
}
