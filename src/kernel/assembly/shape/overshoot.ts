// Where a surface goes farthest beyond two bounds. A cell lies within its Bézier points, so one quick pass over the
// nodes clears nearly all cells, and only the others are climbed. All is in fitted space.
import { NO_FAULT, scratch } from '../memory';
import { climb, summitS, summitT } from '../questions/climb';
import { loadCell } from '../questions/patch';
import { PATCHES } from '../questions/room';
import { Axis } from '../surface/axis';
import { isWhole } from '../surface/holes';
import { NODE_BYTES, SLOPE_V, Table } from '../surface/table';

/** Of the distance between the bounds, or of 1 in logarithms. */
const TOLERANCE: f64 = 1e-7;
/** Once there is a swing, another must be wider by this many tolerances to be worth finding. */
const RIVAL_FACTOR: f64 = 1e4;

@unmanaged
class Swing {
  /** Beyond the bound. 0 while none is found. */
  excess: f64;
  value: f64;
  /** In the user's units. */
  u: f64;
  v: f64;
  /** How many more nodes may be searched around, now that there is a swing. */
  patience: f64;
}

/** A third of a cell's width, or 0 beyond the axis's ends. */
function reach(axis: Axis, cell: i32): v128 {
  return f64x2.splat(u32(cell) < u32(axis.cells) ? axis.width(cell) * (1.0 / 3) : 0);
}

function coordinate(axis: Axis, cell: i32, share: f64): f64 {
  return axis.unscaled(min(axis.knot(cell) + share * axis.width(cell), axis.max));
}

/** Searches the cells that meet at a node. `sign` is 1 for above the bound, and -1 for below. */
function climbAround(
  table: Table,
  row: i32,
  column: i32,
  sign: f64,
  bound: f64,
  within: f64,
  swing: Swing,
): void {
  for (let i = max(row - 1, 0); i < min(row + 1, table.u.cells); i++) {
    for (let j = max(column - 1, 0); j < min(column + 1, table.v.cells); j++) {
      if (!isWhole(table, i, j)) continue;
      loadCell(table, i, j, sign, sign * bound, scratch + PATCHES);
      const excess = climb(
        scratch + PATCHES,
        swing.excess,
        swing.excess > 0 ? RIVAL_FACTOR * within : within,
      );
      if (!(excess > swing.excess)) continue;
      swing.excess = excess;
      swing.value = bound + sign * excess;
      swing.u = coordinate(table.u, i, summitS);
      swing.v = coordinate(table.v, j, summitT);
    }
  }
}

/** A node's four inner points are z ± hu·du/3 ± hv·dv/3 ± hu·hv·duv/9, and those on the edges lie between them. */
function searchRow(table: Table, i: i32, floor: f64, ceiling: f64, swing: Swing): void {
  const within = table.isLog ? TOLERANCE : TOLERANCE * ceiling - TOLERANCE * floor;
  const up = reach(table.u, i - 1);
  const down = reach(table.u, i);
  let left = f64x2.splat(0);
  for (let j = 0, cells = table.v.cells, node = table.node(i, 0); j <= cells; j++, node += NODE_BYTES) {
    const right = reach(table.v, j);
    const before = f64x2.sub(v128.load(node), f64x2.mul(left, v128.load(node, SLOPE_V)));
    const after = f64x2.add(v128.load(node), f64x2.mul(right, v128.load(node, SLOPE_V)));
    const values = f64x2.shuffle(before, after, 0, 2);
    const slopes = f64x2.shuffle(before, after, 1, 3);
    const above = f64x2.sub(values, f64x2.mul(up, slopes));
    const below = f64x2.add(values, f64x2.mul(down, slopes));
    const isLow = f64x2.lt(f64x2.pmin(above, below), f64x2.splat(floor - swing.excess));
    const isHigh = f64x2.gt(f64x2.pmax(above, below), f64x2.splat(ceiling + swing.excess));
    left = right;
    if (!v128.any_true(v128.or(isLow, isHigh))) continue;
    if (swing.excess > 0 && --swing.patience < 0) return;
    if (v128.any_true(isLow)) climbAround(table, i, j, -1, floor, within, swing);
    if (v128.any_true(isHigh)) climbAround(table, i, j, 1, ceiling, within, swing);
  }
}

/** An item is a band of rows, and gets a Swing of its own, so that the answer is the same however the work is cut. */
export function findSwings(
  from: i32,
  to: i32,
  table: Table,
  bandRows: i32,
  floor: f64,
  ceiling: f64,
  patience: f64,
  swings: usize,
): i32 {
  for (let band = from; band < to; band++) {
    const swing = changetype<Swing>(swings + usize(band) * offsetof<Swing>());
    swing.excess = 0;
    swing.patience = patience;
    const end = min((band + 1) * bandRows, table.u.cells + 1);
    for (let i = band * bandRows; i < end && swing.patience >= 0; i++)
      searchRow(table, i, floor, ceiling, swing);
  }
  return NO_FAULT;
}
