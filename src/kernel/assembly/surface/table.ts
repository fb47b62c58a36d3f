// The table of a fitted surface: z and its three derivatives side by side for each node, so that a cell
// lies on few cache lines. The axes are u, down the rows, and v, along them; both rise.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { Axis } from './axis';

/** A node is two SIMD pairs: (z, ∂z/∂u), then the slopes of those two along v. */
export const NODE_BYTES: usize = 32;
export const SLOPE_U: usize = 8;
export const SLOPE_V: usize = 16;

@unmanaged
export class Table {
  u: Axis;
  v: Axis;
  nodes: usize;
  rowBytes: usize;
  /** The grid as it was given. */
  rows: i32;
  columns: i32;
  uFalls: i32;
  vFalls: i32;
  /** The nodes hold log z and its derivatives. */
  isLog: bool;
  /** A node may hold NaN for z, and then no cell around it is part of the surface. */
  hasHoles: bool;
  /** The cells are bilinear, and the nodes' derivatives are 0. */
  isLinear: bool;

  @inline node(i: i32, j: i32): usize {
    return this.nodes + usize(i) * this.rowBytes + usize(j) * NODE_BYTES;
  }

  /** The node that row i and column j of the given grid became. */
  @inline givenNode(i: i32, j: i32): usize {
    return this.node(this.uFalls ? this.u.cells - i : i, this.vFalls ? this.v.cells - j : j);
  }

  @inline get givenStep(): usize {
    return this.vFalls ? -NODE_BYTES : NODE_BYTES;
  }
}

export function tableHeaderBytes(): i32 {
  return i32(offsetof<Table>());
}

export function makeTable(
  _from: i32,
  _to: i32,
  table: Table,
  u: Axis,
  v: Axis,
  nodes: usize,
  rowBytes: usize,
  rows: i32,
  columns: i32,
  uFalls: i32,
  vFalls: i32,
  isLog: bool,
  hasHoles: bool,
  isLinear: bool,
): i32 {
  table.u = u;
  table.v = v;
  table.nodes = nodes;
  table.rowBytes = rowBytes;
  table.rows = rows;
  table.columns = columns;
  table.uFalls = uFalls;
  table.vFalls = vFalls;
  table.isLog = isLog;
  table.hasHoles = hasHoles;
  table.isLinear = isLinear;
  return NO_FAULT;
}

export function pairOf(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_splat(first), 1);
}

/** Fills the table from four planes. An item is a row. */
export function pack(from: i32, to: i32, table: Table, z: usize, du: usize, dv: usize, duv: usize): i32 {
  const rowBytes = usize(table.columns) << 3;
  const step = table.givenStep;
  const isLinear = table.isLinear;
  for (let i = from; i < to; i++) {
    let node = table.givenNode(i, 0);
    for (let at = i * rowBytes, end = at + rowBytes; at < end; at += 8, node += step) {
      v128.store(node, isLinear ? v128.load64_zero(z + at) : pairOf(z + at, du + at));
      v128.store(node, isLinear ? f64x2.splat(0) : pairOf(dv + at, duv + at), SLOPE_V);
    }
  }
  return NO_FAULT;
}

/** An axis with a period has one more line in the table than in the grid, which repeats the first. */
export function repeatFirstLines(_from: i32, _to: i32, table: Table): i32 {
  for (let i = 0; table.v.cells === table.columns && i < table.rows; i++)
    memory.copy(table.givenNode(i, table.columns), table.givenNode(i, 0), NODE_BYTES);
  for (let j = 0; table.u.cells === table.rows && j <= table.v.cells; j++)
    memory.copy(table.givenNode(table.rows, j), table.givenNode(0, j), NODE_BYTES);
  return NO_FAULT;
}

/** Copies one derivative, of order 0 or 1 along each axis, back into a plane in the given grid's order. */
export function unpack(from: i32, to: i32, table: Table, uOrder: i32, vOrder: i32, plane: usize): i32 {
  const columns = table.columns;
  const step = table.givenStep;
  for (let i = from; i < to; i++) {
    let node = table.givenNode(i, 0) + uOrder * SLOPE_U + vOrder * SLOPE_V;
    for (let j = 0; j < columns; j++, node += step) setFloat(plane, i * columns + j, floatAt(node, 0));
  }
  return NO_FAULT;
}
