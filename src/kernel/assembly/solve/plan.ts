// A plan is all of a line's system that depends on the axis alone. docs/algorithm.md has the equations.
import { floatAt } from '../memory';

/** In the order of END_CONDITIONS in ../../routines.ts. */
export enum End {
  NotAKnot,
  Natural,
  Clamped,
  Periodic,
}

/**
 * Row k of the system,
 *   lower·d[k-1] + d[k] + upper·d[k+1] = before·(p[k] - p[k-1]) + after·(p[k+1] - p[k]).
 * The weights are on differences of values, which keeps the digits when the values have a large offset.
 * Factorising rewrites a row in place. In the reduced system an even row's neighbours are k ± 2.
 */
@unmanaged
export class Row {
  before: f64;
  after: f64;
  lower: f64;
  upper: f64;
  /** Reduced, even rows: the weights on the right sides of rows k - 1 and k + 1. */
  oddBefore: f64;
  oddAfter: f64;

  @inline ahead(rows: i32): Row {
    return changetype<Row>(changetype<usize>(this) + rows * offsetof<Row>());
  }
}

/** A number from each of two lines. */
export const PAIR_BYTES = 16;
const HEADER_BYTES = 64;

@unmanaged
export class Plan {
  /** The weights on the given slopes in the right sides of the two end rows. */
  firstGiven: f64;
  lastGiven: f64;
  /** The width of the cell that joins the last node to the first, on a periodic axis that has one. Else 0. */
  gap: f64;
  coordinates: usize;
  nodes: i32;
  first: End;
  last: End;
  /** The node around which the last row takes its two differences. The first row takes them around node 1. */
  lastCentre: i32;
  /** Periodic: the node that precedes node 0. Otherwise -1. */
  beforeSeam: i32;
  reduced: bool;
  /** Four nodes that make one cubic. Rows 4 and 5 then hold the two end rows' weights on the far cell. */
  isCubic: bool;

  /** One row a node, then the row of a periodic axis's seam. */
  @inline row(k: i32): Row {
    return changetype<Row>(changetype<usize>(this) + HEADER_BYTES + usize(k) * offsetof<Row>());
  }

  /** Periodic: a line of flat data, laid out as `linesIn` has it. */
  @inline get flatLine(): usize {
    return changetype<usize>(this.row(this.nodes + 2));
  }

  /** Periodic: the slope that a unit slope at the seam causes on flat data. */
  @inline seamResponse(k: i32): f64 {
    return load<f64>(this.flatLine + (this.nodes + k) * PAIR_BYTES);
  }

  /** The nodes that differ: all but a last one that repeats the first. */
  @inline get lap(): i32 {
    return this.nodes - i32(this.first === End.Periodic && this.gap === 0);
  }

  /** Of a cell, which on a periodic axis may lie in the second lap. */
  @inline width(cell: i32): f64 {
    const k = cell < this.lap ? cell : cell - this.lap;
    return k === this.nodes - 1 ? this.gap : floatAt(this.coordinates, k + 1) - floatAt(this.coordinates, k);
  }
}

export function planBytes(nodes: i32, periodic: bool): i32 {
  return HEADER_BYTES + (nodes + 2) * i32(offsetof<Row>()) + (periodic ? 2 * nodes * PAIR_BYTES : 0);
}
