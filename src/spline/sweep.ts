// The slopes of many lines along one axis, by whichever of the kernel's passes suits them.
import { END_CONDITIONS } from '../kernel/routines.ts';
import { sweepHalves } from './bands.ts';
import type { Job } from './job.ts';
import { type Lines, type Shape, stridesOf } from './lines.ts';
import type { Plan } from './plan.ts';

const COLUMNS_COST = 2;
const RUNS_COST = 16;
/** Narrower strips, in pairs of columns, would waste most of each page that they touch. */
const STRIP_GRAIN = 32;
/** So many lines with holes share the room in which their runs are planned. */
const GROUP_LINES = 64;

/** Lines with holes. Those of a second array share the work wherever they have the same holes. Gives their slopes. */
export function sweepRuns(
  job: Job,
  plan: Plan,
  shape: Shape,
  lines: Lines,
  others?: Lines,
): [number, number] {
  const size = shape.count * plan.nodes;
  const slopes = job.take(8 * size);
  const otherSlopes = others ? job.take(8 * size) : 0;
  const items = Math.ceil(shape.count / GROUP_LINES);
  const [lineStride, nodeStride] = stridesOf(plan, shape);
  job.add(
    'sweepRuns',
    {
      axis: plan.address,
      values: lines.values,
      otherValues: others?.values ?? 0,
      slopes,
      otherSlopes,
      given: lines.given,
      otherGiven: others?.given ?? 0,
      lineCount: shape.count,
      lineStride,
      nodeStride,
      atHole: END_CONDITIONS.indexOf(plan.axis.boundary === 'natural' ? 'natural' : 'not-a-knot'),
      groupLines: GROUP_LINES,
      room: job.take(items * job.kernel.exports.runsBytes(plan.nodes, shape.count)),
    },
    {
      items,
      cost: RUNS_COST * size,
      refuse: (fault) => (fault & 1 && others ? others : lines).refuse(fault >> 1),
    },
  );
  return [slopes, otherSlopes];
}

/**
 * The address of the slopes, which are laid out as the values are. Those of columns may be left unchecked: that is
 * for the pass that reads them.
 */
export function sweep(job: Job, plan: Plan, shape: Shape, lines: Lines): number {
  const { count, of } = shape;
  if (plan.hasHoles) return sweepRuns(job, plan, shape, lines)[0];
  const slopes = job.take(8 * count * plan.nodes);
  if (of === 'rows' || plan.segmentNodes < plan.nodes) sweepHalves(job, plan, shape, lines, slopes);
  else {
    const { values, given } = lines;
    const extent = { items: count >> 1, cost: COLUMNS_COST * count * plan.nodes, grain: STRIP_GRAIN };
    job.add('sweepColumns', { plan: plan.address, values, slopes, given, columns: count }, extent);
  }
  return slopes;
}
