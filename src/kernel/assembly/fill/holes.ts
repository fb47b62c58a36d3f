// The list of holes, and their values in a copy of the table that is scaled to run from -1 to 1.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { force, Lattice } from './energy';
import { holeAt, indexOf } from './front';

/** Three nodes are in one line if the two terms of their cross product agree to this. */
const COLLINEAR: f64 = 1e-9;

/** Faults unless the values pin down every plane that the periodic axes allow. */
export function needPlane(_from: i32, _to: i32, lattice: Lattice, z: usize, uAxis: usize, vAxis: usize): i32 {
  const needed = 3 - i32(lattice.uWraps) - i32(lattice.vWraps);
  let found = 0;
  let u0: f64 = 0;
  let v0: f64 = 0;
  let u1: f64 = 0;
  let v1: f64 = 0;
  const uSpan = floatAt(uAxis, lattice.rows - 1) - floatAt(uAxis, 0);
  for (let i = 0; i < lattice.rows; i++) {
    for (let j = 0; j < lattice.columns; j++) {
      if (F64.isNaN(floatAt(z, i * lattice.stride + j))) continue;
      const u = lattice.uWraps ? 0 : floatAt(uAxis, i) - u0;
      const v = lattice.vWraps ? 0 : floatAt(vAxis, j) - v0;
      if (found === 0) {
        u0 = u;
        v0 = v;
      } else if (found === 1) {
        if (u === 0 && v === 0) continue;
        u1 = u / uSpan;
        v1 = v;
      } else if (abs((u / uSpan) * v1 - v * u1) <= COLLINEAR * abs(v * u1)) continue;
      if (++found === needed) return NO_FAULT;
    }
  }
  return 0;
}

/** `count` receives how many there are. */
export function listHoles(_from: i32, _to: i32, lattice: Lattice, z: usize, holes: usize, count: usize): i32 {
  let found = 0;
  for (let i = 0; i < lattice.rows; i++) {
    for (let j = 0; j < lattice.columns; j++) {
      if (!F64.isNaN(floatAt(z, i * lattice.stride + j))) continue;
      const hole = holeAt(holes, found++);
      hole.row = i;
      hole.column = j;
    }
  }
  setFloat(count, 0, found);
  return NO_FAULT;
}

/** The holes start at `guess`. */
export function normalise(
  from: i32,
  to: i32,
  z: usize,
  values: usize,
  middle: f64,
  radius: f64,
  guess: f64,
): i32 {
  for (let k = from; k < to; k++) {
    const value = floatAt(z, k);
    setFloat(values, k, F64.isNaN(value) ? guess : (value - middle) / radius);
  }
  return NO_FAULT;
}

export function findForces(
  from: i32,
  to: i32,
  lattice: Lattice,
  holes: usize,
  values: usize,
  vector: usize,
): i32 {
  for (let k = from; k < to; k++) {
    const hole = holeAt(holes, k);
    setFloat(vector, k, force(lattice, hole.row, hole.column, values, -1));
  }
  return NO_FAULT;
}

/** Subtracts `vector` from the holes' values. `sizes` receives the largest change, and the largest value. */
export function takeStep(
  _from: i32,
  _to: i32,
  lattice: Lattice,
  holes: usize,
  count: i32,
  values: usize,
  vector: usize,
  sizes: usize,
): i32 {
  let change: f64 = 0;
  let largest: f64 = 0;
  for (let k = 0; k < count; k++) {
    const index = indexOf(lattice, holeAt(holes, k));
    setFloat(values, index, floatAt(values, index) - floatAt(vector, k));
    change = max(change, abs(floatAt(vector, k)));
    largest = max(largest, abs(floatAt(values, index)));
  }
  setFloat(sizes, 0, change);
  setFloat(sizes, 1, largest);
  return NO_FAULT;
}

/** Faults at a value that overflows. */
export function putBack(
  from: i32,
  to: i32,
  lattice: Lattice,
  holes: usize,
  values: usize,
  z: usize,
  middle: f64,
  radius: f64,
): i32 {
  for (let k = from; k < to; k++) {
    const index = indexOf(lattice, holeAt(holes, k));
    const value = middle + radius * floatAt(values, index);
    if (!isFinite(value)) return k;
    setFloat(z, index, value);
  }
  return NO_FAULT;
}
