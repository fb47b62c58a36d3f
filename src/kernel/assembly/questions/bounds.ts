// Cheap bounds on the surface over a block of cells, in fitted space.
import { Axis } from '../surface/axis';
import { NODE_BYTES, SLOPE_V, Table } from '../surface/table';

function widest(axis: Axis, first: i32, last: i32): f64 {
  let width: f64 = 0;
  for (let cell = first; cell <= last; cell++) if (axis.width(cell) > width) width = axis.width(cell);
  return width;
}

/** How far from a node's value its Bézier points can lie, given its slopes' sizes and its cells' widths. */
export function reachOf(first: v128, second: v128, uWidth: f64, vWidth: f64): f64 {
  const alongV = f64x2.mul(second, f64x2.splat(vWidth * (1.0 / 3)));
  const alongU = uWidth * (1.0 / 3) * (f64x2.extract_lane(first, 1) + f64x2.extract_lane(alongV, 1));
  return alongU + f64x2.extract_lane(alongV, 0);
}

@unmanaged
export class Bounds {
  /** Of the nodes' values. Without any, they are ∞ and -∞. */
  lowest: f64;
  highest: f64;
  /** The surface goes no further than this beyond them. */
  reach: f64;

  @inline static at(array: usize, index: i32): Bounds {
    return changetype<Bounds>(array + usize(index) * offsetof<Bounds>());
  }

  /** `pmin` and `pmax` pass over the NaN of a hole in their second place. */
  set(table: Table, firstRow: i32, lastRow: i32, firstColumn: i32, lastColumn: i32): void {
    let lows = f64x2.splat(Infinity);
    let highs = f64x2.splat(-Infinity);
    let slopes = f64x2.splat(0);
    for (let i = firstRow; i <= lastRow + 1; i++) {
      const last = table.node(i, lastColumn + 1);
      for (let node = table.node(i, firstColumn); node <= last; node += NODE_BYTES) {
        lows = f64x2.pmin(lows, v128.load(node));
        highs = f64x2.pmax(highs, v128.load(node));
        slopes = f64x2.pmax(slopes, f64x2.abs(v128.load(node, SLOPE_V)));
      }
    }
    const sizes = f64x2.pmax(f64x2.pmax(f64x2.splat(0), highs), f64x2.neg(lows));
    this.lowest = f64x2.extract_lane(lows, 0);
    this.highest = f64x2.extract_lane(highs, 0);
    this.reach = reachOf(
      sizes,
      slopes,
      widest(table.u, firstRow, lastRow),
      widest(table.v, firstColumn, lastColumn),
    );
  }

  /** The highest of sign·z. */
  top(sign: f64): f64 {
    return sign > 0 ? this.highest : -this.lowest;
  }
}
