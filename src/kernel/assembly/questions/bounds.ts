// Cheap bounds on the surface over a block of cells, in fitted space.
import { Axis } from '../surface/axis';
import { NODE_BYTES, SLOPE_V, Table } from '../surface/table';

export function widest(axis: Axis, first: i32, last: i32): f64 {
  let width: f64 = 0;
  for (let cell = first; cell <= last; cell++) if (axis.width(cell) > width) width = axis.width(cell);
  return width;
}

/** How many nodes in a row, of `count`, have no Bézier point at which sign·F - base passes `bar`. */
export function countShort(
  node: usize,
  count: i32,
  sign: f64,
  base: f64,
  bar: f64,
  uWidth: f64,
  vWidth: f64,
): i32 {
  const keepsFirstSign = i64x2(-1, i64.MAX_VALUE);
  const firstWeights = f64x2(sign, uWidth / 3);
  const secondWeights = f64x2(vWidth / 3, min((uWidth * vWidth) / 9, f64.MAX_VALUE));
  const offset = f64x2(base, 0);
  let k = 0;
  for (; k < count; k++, node += NODE_BYTES) {
    const first = f64x2.sub(f64x2.mul(v128.and(v128.load(node), keepsFirstSign), firstWeights), offset);
    const sum = f64x2.add(first, f64x2.mul(f64x2.abs(v128.load(node, SLOPE_V)), secondWeights));
    if (f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1) > bar) break;
  }
  return k;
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
    const uSlope = max(max(f64x2.extract_lane(highs, 1), -f64x2.extract_lane(lows, 1)), 0);
    const uStep = widest(table.u, firstRow, lastRow) / 3;
    const vStep = widest(table.v, firstColumn, lastColumn) / 3;
    this.lowest = f64x2.extract_lane(lows, 0);
    this.highest = f64x2.extract_lane(highs, 0);
    this.reach =
      uStep * (uSlope + vStep * f64x2.extract_lane(slopes, 1)) + vStep * f64x2.extract_lane(slopes, 0);
  }

  /** The highest of sign·z. */
  top(sign: f64): f64 {
    return sign > 0 ? this.highest : -this.lowest;
  }
}
