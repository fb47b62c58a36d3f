// The bending energy Σ wu·wv·Duu² + 2 Σ hu·hv·Duv² + Σ wu·wv·Dvv², on axes scaled to a mean spacing of 1.
// Both axes are treated as rings. An open one is closed by a cell that has no stiffness.
import { floatAt, NO_FAULT } from '../memory';

/** The distinct nodes of the table. Its axes' ticks follow it. */
@unmanaged
export class Lattice {
  rows: i32;
  columns: i32;
  /** From one row of the table to the next. */
  stride: i32;
  uWraps: bool;
  vWraps: bool;
}

/** A node of an axis, and the cell that follows it. */
@unmanaged
export class Tick {
  /** Half of its cells' widths. */
  share: f64;
  /** 1 / share, or 0 at an open end. */
  stiffness: f64;
  /** 1 / width, or 0 past an open end. */
  closeness: f64;
  before: Tick;
  after: Tick;
  /** What it adds to a node's index in the table. */
  offset: i32;
}

const HEADER_BYTES = 16;
const TICK_BYTES = 40;

export function latticeBytes(ticks: i32): i32 {
  return HEADER_BYTES + ticks * TICK_BYTES;
}

/** The rows' ticks come first. */
function tickAt(lattice: Lattice, index: i32): Tick {
  return changetype<Tick>(changetype<usize>(lattice) + latticeBytes(index));
}

/** Describes u, whose `first` tick is 0, or v, whose ticks follow. `end` is where the axis stops or comes round. */
export function describeLattice(
  _from: i32,
  _to: i32,
  lattice: Lattice,
  first: i32,
  axis: usize,
  nodes: i32,
  end: f64,
  wraps: bool,
  stride: i32,
): i32 {
  if (first === 0) {
    lattice.rows = nodes;
    lattice.uWraps = wraps;
    lattice.stride = stride;
  } else {
    lattice.columns = nodes;
    lattice.vWraps = wraps;
  }
  const mean = (end - floatAt(axis, 0)) / (wraps ? nodes : nodes - 1);
  let before = (end - floatAt(axis, nodes - 1)) / mean;
  for (let k = 0; k < nodes; k++) {
    const tick = tickAt(lattice, first + k);
    const isLast = k === nodes - 1;
    const width = ((isLast ? end : floatAt(axis, k + 1)) - floatAt(axis, k)) / mean;
    tick.share = (before + width) / 2;
    tick.stiffness = wraps || (k > 0 && !isLast) ? 1 / tick.share : 0;
    tick.closeness = wraps || !isLast ? 1 / width : 0;
    tick.before = tickAt(lattice, first + (k > 0 ? k : nodes) - 1);
    tick.after = tickAt(lattice, isLast ? first : first + k + 1);
    tick.offset = k * stride;
    before = width;
  }
  return NO_FAULT;
}

/** The table that `force` reads: an array, or, while `unit` is an index, 1 at that node and 0 elsewhere. */
let table: usize = 0;
let unit: i32 = -1;

function valueAt(index: i32): f64 {
  return unit < 0 ? floatAt(table, index) : f64(index === unit);
}

/** Differences are taken before they are weighted, which keeps the digits on which refinement relies. */
function bendingAlong(tick: Tick, line: i32): f64 {
  const before = tick.before;
  const after = tick.after;
  const back = valueAt(line + before.offset);
  const here = valueAt(line + tick.offset);
  const next = valueAt(line + after.offset);
  const left = before.closeness * (here - back);
  const right = tick.closeness * (next - here);
  const farLeft = before.before.closeness * (back - valueAt(line + before.before.offset));
  const farRight = after.closeness * (valueAt(line + after.after.offset) - next);
  const moment = tick.stiffness * (right - left);
  return (
    tick.closeness * (after.stiffness * (farRight - right) - moment) -
    before.closeness * (moment - before.stiffness * (left - farLeft))
  );
}

function slopeChangeAlong(tick: Tick, line: i32, other: i32): f64 {
  const before = tick.before;
  const after = tick.after;
  const here = valueAt(line + tick.offset) - valueAt(other + tick.offset);
  return (
    tick.closeness * (here - (valueAt(line + after.offset) - valueAt(other + after.offset))) +
    before.closeness * (here - (valueAt(line + before.offset) - valueAt(other + before.offset)))
  );
}

/** Half the energy's derivative by the value at a node, in `values`, or for a 1 at the index `only` if that is not -1. */
export function force(lattice: Lattice, row: i32, column: i32, values: usize, only: i32): f64 {
  table = values;
  unit = only;
  const u = tickAt(lattice, row);
  const v = tickAt(lattice, lattice.rows + column);
  const twist =
    u.closeness * slopeChangeAlong(v, u.offset, u.after.offset) +
    u.before.closeness * slopeChangeAlong(v, u.offset, u.before.offset);
  return v.share * bendingAlong(u, v.offset) + 2 * twist + u.share * bendingAlong(v, u.offset);
}
