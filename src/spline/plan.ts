// An axis's system, factorised once for all the lines along it.
import { type Axis, type Edge, ends, farEnd, type Grid } from '../grid/grid.ts';
import { END_CONDITIONS } from '../kernel/routines.ts';
import type { Job } from './job.ts';

export const PLAN_COST = 8;
/**
 * With so few lines, planning a long axis would be most of the work, and no threads could share it. The axis is then
 * cut into segments, each planned where it is solved.
 */
const FEW_LINES = 16;
const SEGMENT_NODES = 2 ** 15;

export interface Plan {
  axis: Axis;
  address: number;
  nodes: number;
  /** Fewer than `nodes` if the axis is cut. That depends on the grid alone. */
  segmentNodes: number;
  hasHoles: boolean;
}

export function makePlan(job: Job, grid: Grid, axis: Axis): Plan {
  const { coordinates, boundary, edges } = axis;
  const nodes = coordinates.length;
  const isPeriodic = boundary === 'periodic';
  const hasHoles = grid.holes === 'skip';
  const isCut = nodes >= 2 * SEGMENT_NODES && grid.z.length <= FEW_LINES * nodes && !isPeriodic && !hasHoles;
  const plannedNodes = isCut ? 0 : nodes;
  const address = job.take(job.kernel.exports.planBytes(plannedNodes, Number(isPeriodic)));
  const condition = (edge: Edge) => END_CONDITIONS.indexOf(edge === null ? boundary : 'clamped');
  job.add(
    'makePlan',
    {
      plan: address,
      coordinates: coordinates.byteOffset,
      nodes,
      first: condition(edges[0]),
      last: condition(edges[1]),
      gap: farEnd(axis) - ends(coordinates)[1],
      reduced: grid.algorithm === 'reduced',
      isCut,
    },
    { cost: PLAN_COST * plannedNodes },
  );
  return { axis, address, nodes, segmentNodes: isCut ? SEGMENT_NODES : nodes, hasHoles };
}
