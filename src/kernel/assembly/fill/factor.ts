// Multifrontal Cholesky. A front's matrix takes the energy's terms for its own holes and what its children leave over.
// Eliminating its own holes gives their columns of the factor, and leaves the rest to its parent.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { reduceRows } from './eliminate';
import { force, Lattice } from './energy';
import { Front, factorRowOf, frontAt, holeAt, indexOf, intAt, rowOf, setInt } from './front';

/** A pivot that has lost more of its diagonal than this is mostly rounding. */
const LEAST_PIVOT: f64 = 2e-15;

export function openRows(
  from: i32,
  to: i32,
  lattice: Lattice,
  holes: usize,
  front: Front,
  matrix: usize,
): i32 {
  memory.fill(rowOf(matrix, from), 0, rowOf(matrix, to) - rowOf(matrix, from));
  const owned = front.end - front.own;
  const own = holes + 8 * front.own;
  const rows = lattice.uWraps ? lattice.rows : i32.MAX_VALUE;
  const columns = lattice.vWraps ? lattice.columns : i32.MAX_VALUE;
  for (let i = from; i < to; i++) {
    const member = holeAt(holes, intAt(front.members, i));
    const row = member.row;
    const column = member.column;
    for (let j = 0, width = min(i + 1, owned); j < width; j++) {
      const hole = holeAt(own, j);
      const down = abs(hole.row - row);
      const along = abs(hole.column - column);
      if (min(down, rows - down) + min(along, columns - along) > 2) continue;
      setFloat(rowOf(matrix, i), j, force(lattice, row, column, 0, indexOf(lattice, hole)));
    }
  }
  return NO_FAULT;
}

/** An item is a member on the child's border. */
export function addChild(from: i32, to: i32, child: Front, leftover: usize, matrix: usize): i32 {
  const members = changetype<Front>(child.parent).members;
  const owned = child.end - child.own;
  for (let i = 0, place = 0; i < to; i++) {
    while (intAt(members, place) !== intAt(child.members, owned + i)) place++;
    setInt(scratch, i, place);
    if (i < from) continue;
    const source = rowOf(leftover, owned + i) + 8 * owned;
    const target = rowOf(matrix, place);
    for (let j = 0; j <= i; j++) {
      const column = intAt(scratch, j);
      setFloat(target, column, floatAt(target, column) + floatAt(source, j));
    }
  }
  return NO_FAULT;
}

/** Stores the factor's rows as float32, which refinement makes up for. Faults with the hole whose pivot is lost. */
export function keepRows(
  from: i32,
  to: i32,
  lattice: Lattice,
  holes: usize,
  front: Front,
  matrix: usize,
): i32 {
  const owned = front.end - front.own;
  for (let i = from; i < to; i++) {
    const row = rowOf(matrix, i);
    const target = factorRowOf(front, i);
    for (let j = 0, width = min(i + 1, owned); j < width; j++)
      store<f32>(target + 4 * j, f32(floatAt(row, j)));
    if (i >= owned) continue;
    const hole = holeAt(holes, front.own + i);
    const diagonal = force(lattice, hole.row, hole.column, 0, indexOf(lattice, hole));
    if (!(floatAt(row, i) * floatAt(row, i) > LEAST_PIVOT * diagonal)) return front.own + i;
  }
  return NO_FAULT;
}

/** Does all of that for a front and those below it, whose matrices follow its own. */
export function factorTree(
  _from: i32,
  _to: i32,
  lattice: Lattice,
  holes: usize,
  front: Front,
  matrix: usize,
): i32 {
  const size = front.size;
  const below = rowOf(matrix, size + 4);
  openRows(0, size, lattice, holes, front, matrix);
  for (let k = 0; front.children && k < 2; k++) {
    const child = frontAt(front.children, k);
    const fault = factorTree(0, 1, lattice, holes, child, below);
    if (fault !== NO_FAULT) return fault;
    addChild(0, child.size - (child.end - child.own), child, below, matrix);
  }
  if (front.own < front.end) reduceRows(0, size, matrix, front.end - front.own, 0, 0, size);
  return keepRows(0, size, lattice, holes, front, matrix);
}
