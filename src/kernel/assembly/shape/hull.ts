// A quick bound on a whole surface: it lies between the least and the greatest of its cells' Bézier points.
import { NO_FAULT, setFloat } from '../memory';
import { Axis } from '../surface/axis';
import { NODE_BYTES, SLOPE_V, Table } from '../surface/table';

/** A third of a cell's width, or 0 beyond the axis's ends. */
function reach(axis: Axis, cell: i32): v128 {
  return f64x2.splat(u32(cell) < u32(axis.cells) ? axis.width(cell) * (1.0 / 3) : 0);
}

/**
 * Sets `flag` to 1 if a point lies below `floor` or above `ceiling`, in fitted space. An item is a row. A node's four
 * inner points are z ± hu·du/3 ± hv·dv/3 ± hu·hv·duv/9, and those on the edges lie between them.
 * NaNs are passed over.
 */
export function flagPointsBeyond(
  from: i32,
  to: i32,
  table: Table,
  floor: f64,
  ceiling: f64,
  flag: usize,
): i32 {
  for (let i = from; i < to; i++) {
    const up = reach(table.u, i - 1);
    const down = reach(table.u, i);
    let lows = f64x2.splat(Infinity);
    let highs = f64x2.splat(-Infinity);
    let left = f64x2.splat(0);
    for (let j = 0, cells = table.v.cells, node = table.node(i, 0); j <= cells; j++, node += NODE_BYTES) {
      const right = reach(table.v, j);
      const before = f64x2.sub(v128.load(node), f64x2.mul(left, v128.load(node, SLOPE_V)));
      const after = f64x2.add(v128.load(node), f64x2.mul(right, v128.load(node, SLOPE_V)));
      const values = f64x2.shuffle(before, after, 0, 2);
      const slopes = f64x2.shuffle(before, after, 1, 3);
      const above = f64x2.sub(values, f64x2.mul(up, slopes));
      const below = f64x2.add(values, f64x2.mul(down, slopes));
      lows = f64x2.pmin(lows, f64x2.pmin(above, below));
      highs = f64x2.pmax(highs, f64x2.pmax(above, below));
      left = right;
    }
    const isLow = f64x2.lt(lows, f64x2.splat(floor));
    if (v128.any_true(v128.or(isLow, f64x2.gt(highs, f64x2.splat(ceiling))))) {
      setFloat(flag, 0, 1);
      break;
    }
  }
  return NO_FAULT;
}
