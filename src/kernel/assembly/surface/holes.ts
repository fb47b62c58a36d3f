// With holes, the surface exists on the whole cells, those with four values, and on their edges.
import { Place } from './place';
import { NODE_BYTES, Table } from './table';

export function hasValue(node: usize): bool {
  return isFinite(load<f64>(node));
}

export function isWhole(table: Table, i: i32, j: i32): bool {
  const first = table.node(i, j);
  const second = first + table.rowBytes;
  return hasValue(first) && hasValue(first + NODE_BYTES) && hasValue(second) && hasValue(second + NODE_BYTES);
}

/** A point on an edge touches two cells, and one on a node four. Moves it into a whole one, if there is any. */
export function enterWholeCell(table: Table, u: Place, v: Place): bool {
  if (isWhole(table, u.cell, v.cell)) return true;
  if (u.crossKnot(table.u) && isWhole(table, u.cell, v.cell)) return true;
  if (v.crossKnot(table.v) && isWhole(table, u.cell, v.cell)) return true;
  return u.crossKnot(table.u) && isWhole(table, u.cell, v.cell);
}

/** What the table holds for the node that the point lies on, or NaN if it lies on none. */
export function nodeValue(table: Table, u: Place, v: Place): f64 {
  if (!u.isOnKnot || !v.isOnKnot || u.isBeyond || v.isBeyond) return NaN;
  return load<f64>(table.node(u.cell + i32(u.s === 0), v.cell + i32(v.s === 0)));
}
