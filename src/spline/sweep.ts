// The slopes of many lines along one axis, by whichever of the kernel's passes suits them.
import type { Problem } from '../grid/problem.ts';
import { SCRATCH_BYTES } from '../kernel/kernel.ts';
import { END_CONDITIONS } from '../kernel/routines.ts';
import type { Job } from './job.ts';
import { PLAN_COST, type Plan } from './plan.ts';
import type { Range } from './survey.ts';

const COLUMNS_COST = 2;
const PAIR_COST = 4;
const RUNS_COST = 12;
/** Narrower strips, in pairs of columns, would waste most of each page that they touch. */
const STRIP_GRAIN = 32;
/** A band of this size stays in the second-level cache. */
const BAND_NODES = 4096;
/** The items of a pass whose bands fit the scratch space, and of one whose items each need room of their own. */
const MOST_ITEMS = 240;
const MOST_ROOMS = 8;
/** So many lines with holes share the room in which their runs are planned. */
const GROUP_LINES = 32;

/** The lines of one array. */
export interface Lines {
  values: number;
  /** Every line's slope at its first node, then at its last, or 0 if neither end is clamped. */
  given: number;
  /** Explains a slope that is not finite, by its index. */
  refuse(index: number): Problem;
}

/** How the lines lie in their array. */
export interface Shape {
  count: number;
  of: 'rows' | 'columns';
}

function stridesOf({ nodes }: Plan, { count, of }: Shape): [line: number, node: number] {
  return of === 'rows' ? [nodes, 1] : [1, count];
}

/** `count` pairs: line k of the first array with line k of the second. */
interface Pairs {
  count: number;
  first: Lines;
  second: Lines;
  into: { planes: [number, number] } | { table: number };
}

/** Gives the range of the first array's values, to be read once the job has run. */
export function sweepPairs(
  job: Job,
  plan: Plan,
  shape: Shape,
  pairs: Pairs,
  refuseValue?: Lines['refuse'],
): () => Range {
  const { nodes, segmentNodes } = plan;
  const { count, first, second, into } = pairs;
  const [lineStride, nodeStride] = stridesOf(plan, shape);
  const bandPairs = Math.min(Math.max(Math.floor(BAND_NODES / nodes), 1), count);
  const bands = Math.ceil(count / bandPairs) * Math.ceil(nodes / segmentNodes);
  const bytes = job.kernel.exports.bandBytes(nodes, segmentNodes, bandPairs);
  const roomBytes = bytes > SCRATCH_BYTES ? bytes : 0;
  const items = Math.min(bands, roomBytes ? MOST_ROOMS : MOST_ITEMS);
  const ranges = job.take(32 * items);
  const [slopes, otherSlopes] = 'planes' in into ? into.planes : [0, 0];
  const refuse = (fault: number) => {
    const node = fault >> 2;
    const index = Math.floor(node / nodes) * lineStride + (node % nodes) * nodeStride;
    const explain = fault & 1 ? second.refuse : first.refuse;
    return (fault & 2 ? explain : (refuseValue ?? explain))(index);
  };
  job.add(
    'sweepBands',
    {
      lineCount: shape.count,
      lineStride,
      nodeStride,
      itemCount: items,
      axis: plan.address,
      segmentNodes,
      pairCount: count,
      bandPairs,
      values: first.values,
      otherValues: second.values,
      slopes,
      otherSlopes,
      table: 'table' in into && into.table,
      given: first.given,
      otherGiven: second.given,
      ranges,
      room: job.take(items * roomBytes),
      roomBytes,
    },
    { items, cost: (PAIR_COST * count + (segmentNodes < nodes ? PLAN_COST : 0)) * nodes, refuse },
  );
  return () => {
    const found = job.kernel.floats(ranges, 4 * items);
    const range: Range = [Infinity, -Infinity];
    for (let k = 0; k < found.length; k++) {
      if (k & 2) range[1] = Math.max(range[1], found[k] ?? 0);
      else range[0] = Math.min(range[0], found[k] ?? 0);
    }
    return range;
  };
}

/** Pairs the first half of the lines with the second. An odd one in the middle is in both. */
function sweepHalves(job: Job, plan: Plan, shape: Shape, lines: Lines, slopes: number): void {
  const half = shape.count >> 1;
  const offset = half * stridesOf(plan, shape)[0];
  const later: Lines = {
    values: lines.values + 8 * offset,
    given: lines.given + 8 * half,
    refuse: (index) => lines.refuse(index + offset),
  };
  sweepPairs(job, plan, shape, {
    count: shape.count - half,
    first: lines,
    second: later,
    into: { planes: [slopes, slopes + 8 * offset] },
  });
}

function sweepRuns(
  job: Job,
  plan: Plan,
  shape: Shape,
  { values, given, refuse }: Lines,
  slopes: number,
): void {
  const items = Math.ceil(shape.count / GROUP_LINES);
  const [lineStride, nodeStride] = stridesOf(plan, shape);
  const atHole = END_CONDITIONS.indexOf(plan.axis.boundary === 'natural' ? 'natural' : 'not-a-knot');
  const room = job.take(items * job.kernel.exports.runsBytes(plan.nodes));
  job.add(
    'sweepRuns',
    {
      lineCount: shape.count,
      lineStride,
      nodeStride,
      axis: plan.address,
      values,
      slopes,
      given,
      atHole,
      groupLines: GROUP_LINES,
      room,
    },
    { items, cost: RUNS_COST * shape.count * plan.nodes, refuse },
  );
}

/**
 * The address of the slopes, which are laid out as the values are. Those of columns may be left unchecked: that is
 * for the pass that reads them.
 */
export function sweep(job: Job, plan: Plan, shape: Shape, lines: Lines): number {
  const { count, of } = shape;
  const slopes = job.take(8 * count * plan.nodes);
  if (plan.hasHoles) sweepRuns(job, plan, shape, lines, slopes);
  else if (of === 'rows' || plan.segmentNodes < plan.nodes) sweepHalves(job, plan, shape, lines, slopes);
  else {
    const { values, given } = lines;
    const extent = { items: count >> 1, cost: COLUMNS_COST * count * plan.nodes, grain: STRIP_GRAIN };
    job.add('sweepColumns', { plan: plan.address, values, slopes, given, columns: count }, extent);
  }
  return slopes;
}
