// Inverse look-up: where along one axis the surface has a given value, at a known coordinate of the other.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { Outside, Place, REFUSED } from '../surface/place';
import { Table } from '../surface/table';
import { Bounds } from './bounds';
import { Line } from './line';
import { SPARE, U_PIECE } from './room';
import { count, findRoot, hasOverflowed } from './roots';

/** Of a block's range, to cover the rounding that a knot inside it is allowed. */
const MARGIN: f64 = 1e-9;

/** Stores a floor and a ceiling for each item: a block of a strip of cells along the unknown axis, strip by strip. */
export function boundStrips(
  from: i32,
  to: i32,
  table: Table,
  isAlongU: bool,
  blockCells: i32,
  bounds: usize,
): i32 {
  const cells = (isAlongU ? table.u : table.v).cells;
  const blocks = (cells - 1) / blockCells + 1;
  const block = changetype<Bounds>(scratch + SPARE);
  for (let k = from; k < to; k++) {
    const strip = k / blocks;
    const first = (k % blocks) * blockCells;
    const last = min(first + blockCells, cells) - 1;
    if (isAlongU) block.set(table, first, last, strip, strip);
    else block.set(table, strip, strip, first, last);
    const reach = block.reach + MARGIN * (block.reach + max(block.highest - block.lowest, 0));
    setFloat(bounds, 2 * k, block.lowest - reach);
    setFloat(bounds, 2 * k + 1, block.highest + reach);
  }
  return NO_FAULT;
}

/**
 * `knowns` and `levels` are the axes of a grid with so many `columns`, or with 0 the two columns of a list.
 * `bounds` are from `boundStrips`, or 0. Faults at a look-up that is refused or overflows.
 */
export function invert(
  from: i32,
  to: i32,
  table: Table,
  isAlongU: bool,
  knowns: usize,
  levels: usize,
  columns: i32,
  outside: Outside,
  root: i32,
  blockCells: i32,
  bounds: usize,
  solutions: usize,
  counts: usize,
): i32 {
  const place = changetype<Place>(scratch + U_PIECE);
  const line = changetype<Line>(scratch + SPARE);
  const axis = isAlongU ? table.u : table.v;
  const stripBytes = usize((axis.cells - 1) / blockCells + 1) * 16;
  for (let k = from; k < to; k++) {
    const state = place.locate(
      isAlongU ? table.v : table.u,
      floatAt(knowns, columns ? k / columns : 2 * k),
      outside,
    );
    const z = floatAt(levels, columns ? k % columns : 2 * k);
    if (state === REFUSED || (outside !== Outside.Nan && !isFinite(z))) return k;
    line.lay(table, isAlongU, place, state ? NaN : z);
    const x = findRoot(line, root, bounds ? bounds + line.strip * stripBytes : 0, blockCells);
    if (hasOverflowed) return k;
    setFloat(solutions, k, isFinite(x) ? axis.unscaled(min(max(x, axis.min), axis.max)) : NaN);
    setFloat(counts, k, count);
  }
  return NO_FAULT;
}
