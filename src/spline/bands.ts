// The fused pass, which solves two arrays' lines at once, a band at a time, and checks them on the way.
import { SCRATCH_BYTES } from '../kernel/kernel.ts';
import type { Job } from './job.ts';
import { type Lines, type Shape, stridesOf } from './lines.ts';
import { PLAN_COST, type Plan } from './plan.ts';
import type { Range } from './survey.ts';

const PAIR_COST = 4;
/** A band of this size stays in the second-level cache. */
const BAND_NODES = 4096;
/** The items of a pass whose bands fit the scratch space, and of one whose items each need room of their own. */
const MOST_ITEMS = 240;
const MOST_ROOMS = 8;

/** `count` pairs: line k of the first array with line k of the second. */
interface Pairs {
  count: number;
  first: Lines;
  second: Lines;
  into: { planes: [number, number] } | { table: number };
}

/**
 * Gives the range of the first array's values, to be read once the job has run. `refuseValue` explains a value of the
 * second array that is not finite.
 */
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
export function sweepHalves(job: Job, plan: Plan, shape: Shape, lines: Lines, slopes: number): void {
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
