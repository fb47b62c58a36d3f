// The order of the passes. `u` runs down the rows of z and `v` along them, whichever of x and y each is.

import { type Axis, type Edge, ends, farEnd, type Grid, inLayout, isClamped } from '../grid/grid.ts';
import type { Algorithm, Derivative } from '../grid/options.ts';
import { END_CONDITIONS } from '../kernel/routines.ts';
import type { Job } from './job.ts';
import { closeSeams } from './seams.ts';

const PLAN_COST = 12;
const SWEEP_COST = 2.5;
/** Narrower strips of columns would waste most of each page that they touch. */
const COLUMN_GRAIN = 64;

/** Addresses. 0 stands for a plane that was not needed. */
export type Planes = Record<Derivative, number>;

interface Plan {
  address: number;
  nodes: number;
}

function plan(job: Job, axis: Axis, algorithm: Algorithm): Plan {
  const { coordinates, boundary, edges } = axis;
  const nodes = coordinates.length;
  const condition = (edge: Edge) => END_CONDITIONS.indexOf(edge === null ? boundary : 'clamped');
  const gap = farEnd(axis) - ends(coordinates)[1];
  const address = job.take(job.kernel.exports.planBytes(nodes, Number(boundary === 'periodic')));
  job.add(
    'makePlan',
    {
      plan: address,
      axis: coordinates.byteOffset,
      nodes,
      first: condition(edges[0]),
      last: condition(edges[1]),
      gap,
      reduced: algorithm === 'reduced',
    },
    { cost: PLAN_COST * nodes },
  );
  return { address, nodes };
}

/** The slopes of `lines` lines that are the rows, or the columns, of the array at `values`. */
function sweep(
  job: Job,
  plan: Plan,
  lines: number,
  of: 'rows' | 'columns',
  values: number,
  given: number,
): number {
  const slopes = job.take(8 * lines * plan.nodes);
  const [lineStride, nodeStride, grain] = of === 'rows' ? [plan.nodes, 1, 4] : [1, lines, COLUMN_GRAIN];
  const cost = SWEEP_COST * lines * plan.nodes;
  job.add(
    'sweep',
    { plan: plan.address, values, slopes, given, lineCount: lines, lineStride, nodeStride },
    {
      items: lines,
      cost,
      grain,
    },
  );
  return slopes;
}

/** An axis's two edges written out as two rows, with 0 for an edge that is not clamped. */
function edgeRows(job: Job, axis: Axis, length: number): number {
  if (!isClamped(axis)) return 0;
  const rows = job.take(16 * length);
  axis.edges.forEach((edge, end) => {
    const row = rows + 8 * end * length;
    if (edge instanceof Float64Array) job.copy(edge, row);
    else job.add('fill', { target: row, value: edge ?? 0 }, { items: length });
  });
  return rows;
}

/** The twists where clamped edges meet, as [v's end][u's end]: the given end slopes of the lines along u's edges. */
function cornerTwists(job: Job, grid: Grid, uEdges: number, vEdges: number): number {
  const { corners, layout, algorithm } = grid;
  const address = job.take(32);
  if (corners) {
    const order = layout === 'xy' ? [0, 2, 1, 3] : [0, 1, 2, 3];
    job.write(
      order.map((index) => corners[index] ?? 0),
      address,
    );
    return address;
  }
  const estimate = (axis: Axis, edges: number) => {
    const free: Axis = { ...axis, boundary: 'not-a-knot', period: undefined, edges: [null, null] };
    return sweep(job, plan(job, free, algorithm), 2, 'rows', edges, 0);
  };
  const [u, v] = inLayout(layout, grid.x, grid.y);
  job.add('meanCorners', {
    corners: address,
    alongRows: estimate(v, uEdges),
    rowLength: v.coordinates.length,
    alongColumns: estimate(u, vEdges),
    columnLength: u.coordinates.length,
  });
  return address;
}

/** Adds the steps that leave the wanted derivatives of a checked grid in memory, each laid out as z is. */
export function solve(job: Job, grid: Grid, wanted: readonly Derivative[]): Planes {
  const { layout, algorithm } = grid;
  const [u, v] = inLayout(layout, grid.x, grid.y);
  const [wantsDu, wantsDv] = inLayout(layout, wanted.includes('dx'), wanted.includes('dy'));
  const wantsDuv = wanted.includes('dxy');
  const rows = u.coordinates.length;
  const columns = v.coordinates.length;
  const z = grid.z.byteOffset;

  job.phase = 'solve';
  closeSeams(job, grid);
  const uEdges = edgeRows(job, u, columns);
  const vEdges = edgeRows(job, v, rows);
  const uPlan = (wantsDu || wantsDuv) && plan(job, u, algorithm);
  const vPlan = (wantsDv || wantsDuv) && plan(job, v, algorithm);

  let edgeTwists = 0;
  // Never branch on an address: a job that is being measured starts at 0.
  if (wantsDuv && vPlan && isClamped(u)) {
    const corners = isClamped(v) ? cornerTwists(job, grid, uEdges, vEdges) : 0;
    edgeTwists = sweep(job, vPlan, 2, 'rows', uEdges, corners);
  }
  const dv = vPlan ? sweep(job, vPlan, rows, 'rows', z, vEdges) : 0;
  // Two threads each take one of these whole, which is quicker than half the columns of both.
  const { du, dxy } = job.sideBySide(() => ({
    du: wantsDu && uPlan ? sweep(job, uPlan, columns, 'columns', z, uEdges) : 0,
    dxy: wantsDuv && uPlan ? sweep(job, uPlan, columns, 'columns', dv, edgeTwists) : 0,
  }));
  const [dx, dy] = inLayout(layout, du, dv);
  return { dx, dy, dxy };
}
