// Nested dissection: two lines of holes part a region into halves that do not touch, and so on down. Each region has a
// front, a dense matrix over its own holes (the parting lines, or all that are left) and the holes on its border.
import { Lattice } from './energy';

@unmanaged
export class Hole {
  row: i32;
  column: i32;
}

/** ../../../spline/fill/dissect.ts reads and writes the fields down to `factor` by their order. */
@unmanaged
export class Front {
  /** The region's holes in the list: the first half's, the second's from `middle`, and the front's own from `own`. */
  start: i32;
  middle: i32;
  own: i32;
  end: i32;
  /** The count of its members: its own holes, and then those on its border. */
  size: i32;
  /** The addresses of other fronts, or 0. The second child follows the first. */
  parent: usize;
  children: usize;
  /** Each member's place in the list of holes. */
  members: usize;
  /** A row of float32 for each member, with a column for each own hole up to the diagonal. */
  factor: usize;
  /** The box round the region's holes. */
  top: i32;
  bottom: i32;
  left: i32;
  right: i32;
}

export function frontBytes(): i32 {
  return offsetof<Front>();
}

export function frontAt(fronts: usize, index: i32): Front {
  return changetype<Front>(fronts + index * offsetof<Front>());
}

export function holeAt(holes: usize, index: i32): Hole {
  return changetype<Hole>(holes + (usize(index) << 3));
}

export function indexOf(lattice: Lattice, hole: Hole): i32 {
  return hole.row * lattice.stride + hole.column;
}

export function intAt(array: usize, index: i32): i32 {
  return load<i32>(array + (usize(index) << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + (usize(index) << 2), value);
}

/** Of a matrix that is stored as its lower triangle, row after row. */
export function rowOf(matrix: usize, row: i32): usize {
  return matrix + 4 * usize(row) * usize(row + 1);
}

/** With room for the rows that a tile reads past the last. */
export function matrixBytes(size: i32): f64 {
  return 4 * f64(size + 4) * f64(size + 5);
}

export function factorRowOf(front: Front, row: i32): usize {
  const width = min(row, front.end - front.own);
  return front.factor + 2 * usize(width) * usize(2 * row - width + 1);
}
