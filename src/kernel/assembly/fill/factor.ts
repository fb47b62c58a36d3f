// Multifrontal Cholesky. A front's matrix takes the energy's terms for its own holes and what its children leave over.
// Eliminating its own holes gives their columns of the factor, and leaves the rest to its parent.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { force, Lattice, stepsFrom } from './energy';
import { Front, factorRowOf, frontAt, holeAt, indexOf, intAt, rowOf, setInt } from './front';

/** A pivot that has lost more of its diagonal than this is mostly rounding. */
const LEAST_PIVOT: f64 = 2e-15;
/** Entries fall off exponentially among scattered holes, and arithmetic on subnormal numbers is slow. */
const NEGLIGIBLE: f64 = 1e-36;

/** The energy's term for the holes at two places in the list. */
function coupling(lattice: Lattice, holes: usize, first: i32, second: i32): f64 {
  const a = holeAt(holes, first);
  const b = holeAt(holes, second);
  const down = stepsFrom(a.row, b.row, b.row, lattice.rows, lattice.uWraps);
  if (down + stepsFrom(a.column, b.column, b.column, lattice.columns, lattice.vWraps) > 2) return 0;
  return force(lattice, a.row, a.column, 0, indexOf(lattice, b));
}

export function openRows(
  from: i32,
  to: i32,
  lattice: Lattice,
  holes: usize,
  front: Front,
  matrix: usize,
): i32 {
  memory.fill(rowOf(matrix, from), 0, rowOf(matrix, to) - rowOf(matrix, from));
  for (let i = from; i < to; i++) {
    const row = rowOf(matrix, i);
    const member = intAt(front.members, i);
    const width = min(i + 1, front.end - front.own);
    for (let j = 0; j < width; j++) setFloat(row, j, coupling(lattice, holes, member, front.own + j));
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

function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function sumsOf(a: v128, b: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

/** Leaves in the scratch space the products of rows i and i + 1 with rows j to j + 3, over an even `depth`. */
function multiplyTile(matrix: usize, i: i32, j: i32, depth: i32): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  const rowA = rowOf(matrix, i);
  const rowB = rowOf(matrix, i + 1);
  const row0 = rowOf(matrix, j);
  const row1 = rowOf(matrix, j + 1);
  const row2 = rowOf(matrix, j + 2);
  const row3 = rowOf(matrix, j + 3);
  for (let at: usize = 0, end: usize = 8 * depth; at < end; at += 16) {
    const a = v128.load(rowA + at);
    const b = v128.load(rowB + at);
    let c = v128.load(row0 + at);
    a0 = plus(a0, a, c);
    b0 = plus(b0, b, c);
    c = v128.load(row1 + at);
    a1 = plus(a1, a, c);
    b1 = plus(b1, b, c);
    c = v128.load(row2 + at);
    a2 = plus(a2, a, c);
    b2 = plus(b2, b, c);
    c = v128.load(row3 + at);
    a3 = plus(a3, a, c);
    b3 = plus(b3, b, c);
  }
  v128.store(scratch, sumsOf(a0, a1));
  v128.store(scratch, sumsOf(a2, a3), 16);
  v128.store(scratch, sumsOf(b0, b1), 32);
  v128.store(scratch, sumsOf(b2, b3), 48);
}

/**
 * Finishes the columns from `left`, a multiple of 4, up to `right`, in the rows from `top` on, which are the items.
 * The rows of those columns must be finished first where they are among the `owned` first.
 */
export function reduceRows(
  from: i32,
  to: i32,
  matrix: usize,
  owned: i32,
  top: i32,
  left: i32,
  right: i32,
): i32 {
  for (let first = top + from; first < top + to; first += 2) {
    const rows = min(2, top + to - first);
    for (let tile = left; tile < min(right, first + rows); tile += 4) {
      const depth = min(tile, owned) & ~1;
      multiplyTile(matrix, first, tile, depth);
      for (let i = first; i < first + rows; i++) {
        const row = rowOf(matrix, i);
        for (let j = tile, end = min(tile + 4, i + 1); j < end; j++) {
          const other = rowOf(matrix, j);
          let entry = floatAt(row, j) - floatAt(scratch, 4 * (i - first) + j - tile);
          for (let k = depth; k < min(j, owned); k++) entry -= floatAt(row, k) * floatAt(other, k);
          if (j < owned) entry = i === j ? sqrt(entry) : entry / floatAt(other, j);
          setFloat(row, j, abs(entry) < NEGLIGIBLE && j < owned ? 0 : entry);
        }
      }
    }
  }
  return NO_FAULT;
}

/** The rows of a block's own columns, which depend on each other. */
export function reduceBlock(_from: i32, _to: i32, matrix: usize, owned: i32, left: i32, right: i32): i32 {
  return reduceRows(0, right - left, matrix, owned, left, left, right);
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
    const hole = front.own + i;
    const pivot = floatAt(row, i) * floatAt(row, i);
    if (!(pivot > LEAST_PIVOT * coupling(lattice, holes, hole, hole))) return hole;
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
