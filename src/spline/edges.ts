// What is given on clamped edges: the slopes across them, and the twists that follow from those.
import { type Axis, type Grid, inLayout, isClamped } from '../grid/grid.ts';
import type { Job } from './job.ts';
import { overflow } from './overflow.ts';
import { makePlan, type Plan } from './plan.ts';
import { sweep } from './sweep.ts';

/** An axis's two edges written out as two rows, with 0 for an edge that is not clamped, and NaN at a hole. */
export function edgeRows(job: Job, grid: Grid, axis: Axis): number {
  if (!isClamped(axis)) return 0;
  const nodes = axis.coordinates.length;
  const length = grid.z.length / nodes;
  const [u] = inLayout(grid.layout, grid.x, grid.y);
  const [last, stride] = axis === u ? [grid.z.length - length, 1] : [nodes - 1, nodes];
  const rows = job.take(16 * length);
  axis.edges.forEach((edge, end) => {
    const target = rows + 8 * end * length;
    if (edge instanceof Float64Array) job.copy(edge, target);
    else job.add('fill', { target, value: edge ?? 0 }, { items: length });
    if (grid.holes === 'skip')
      job.add('copyHoles', { values: grid.z.byteOffset + 8 * end * last, stride, target }, { items: length });
  });
  return rows;
}

/** An axis with the address of its `edgeRows`. */
export interface Edged {
  axis: Axis;
  edges: number;
}

function sweepEdges(job: Job, plan: Plan, values: number, given: number): number {
  return sweep(
    job,
    plan,
    { count: 2, of: 'rows' },
    { values, given, refuse: () => overflow('dxy on a clamped edge') },
  );
}

/** The twists where clamped edges meet, as [end of `along`][end of `across`]. */
function cornerTwists(job: Job, grid: Grid, across: Edged, along: Edged): number {
  const { corners } = grid;
  const address = job.take(32);
  if (corners) {
    const order = across.axis === grid.x ? [0, 2, 1, 3] : [0, 1, 2, 3];
    job.write(
      order.map((index) => corners[index] ?? 0),
      address,
    );
    return address;
  }
  const estimate = (axis: Axis, values: number) => {
    const free: Axis = { ...axis, boundary: 'not-a-knot', period: undefined, edges: [null, null] };
    return sweepEdges(job, makePlan(job, grid, free), values, 0);
  };
  job.add('meanCorners', {
    corners: address,
    alongRows: estimate(along.axis, across.edges),
    rowLength: along.axis.coordinates.length,
    alongColumns: estimate(across.axis, along.edges),
    columnLength: across.axis.coordinates.length,
  });
  return address;
}

/** dxy on the two edges of `across`: the slopes of its given slopes along the other axis, whose plan is `plan`. */
export function edgeTwists(job: Job, grid: Grid, across: Edged, along: Edged, plan: Plan): number {
  if (!isClamped(across.axis)) return 0;
  const given = isClamped(along.axis) ? cornerTwists(job, grid, across, along) : 0;
  return sweepEdges(job, plan, across.edges, given);
}
