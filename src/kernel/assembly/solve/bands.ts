// The fused pass. A few pairs of lines, a band, are copied into a buffer that stays in the cache, and solved there.
// The copy in finds the values' range, and the copy out finds what is not finite.
import { NO_FAULT, scratch } from '../memory';
import { NODE_BYTES, Table } from '../surface/table';
import { copyGiven, copyIn, copyToPlanes, copyToTable, firstFlaw } from './copies';
import { End, Plan, planBytes } from './plan';
import { LINES_BYTES, linesIn, sweep } from './sweep';
import { planLine } from './system';

const STEP = 32;
/**
 * An error in one slope at least halves with each node that it passes. Over so many nodes, the largest Float64 falls
 * below the least: a segment with these margins has the whole line's slopes, whatever the cells and the values are.
 */
const MARGIN = 2112;

function nodesWithMargins(nodes: i32, segmentNodes: i32): i32 {
  return min(nodes, segmentNodes + 2 * MARGIN);
}

/** A band's buffer, and the plan of a segment. */
export function bandBytes(nodes: i32, segmentNodes: i32, bandPairs: i32): i32 {
  const length = nodesWithMargins(nodes, segmentNodes);
  return (
    LINES_BYTES + bandPairs * length * i32(NODE_BYTES) + (segmentNodes < nodes ? planBytes(length, false) : 0)
  );
}

/**
 * Pair k is line k of `values` and line k of `otherValues`. Their slopes go to `slopes` and `otherSlopes`, or with
 * the values to row k of `table` if that is not 0. `given` has the slope at each line's first node, and `lineCount`
 * numbers on that at its last; it is 0 when no end is clamped. Strides count numbers.
 *
 * Lines are rows, unless they are cut at `segmentNodes`, and then each segment is planned here. The bands of all
 * segments are dealt out to `itemCount` items. Each item has 32 bytes of `ranges`, and `roomBytes` of `room` unless
 * that is 0 and the scratch space will do. Faults at 4·(pair·nodes + node) + the place that `firstFlaw` gives.
 */
export function sweepBands(
  from: i32,
  to: i32,
  itemCount: i32,
  axis: Plan,
  segmentNodes: i32,
  pairCount: i32,
  bandPairs: i32,
  lineStride: i32,
  nodeStride: i32,
  values: usize,
  otherValues: usize,
  slopes: usize,
  otherSlopes: usize,
  table: Table,
  given: usize,
  otherGiven: usize,
  lineCount: i32,
  ranges: usize,
  room: usize,
  roomBytes: usize,
): i32 {
  const nodes = axis.nodes;
  const stride = usize(nodeStride) << 3;
  const buffer = (roomBytes ? room + from * roomBytes : scratch) + LINES_BYTES;
  const afterBuffer = buffer + bandPairs * nodesWithMargins(nodes, segmentNodes) * NODE_BYTES;
  const plan = segmentNodes < nodes ? changetype<Plan>(afterBuffer) : axis;
  const segmentBands = (pairCount - 1) / bandPairs + 1;
  const bands = segmentBands * ((nodes - 1) / segmentNodes + 1);
  const range = ranges + 32 * from;
  for (let item = from; item < to; item++) {
    v128.store(ranges + 32 * item, f64x2.splat(Infinity));
    v128.store(ranges + 32 * item, f64x2.splat(-Infinity), 16);
  }

  for (let band = (from * bands) / itemCount, planned = -1; band < (to * bands) / itemCount; band++) {
    const core = (band / segmentBands) * segmentNodes;
    const coreNodes = min(segmentNodes, nodes - core);
    const start = max(core - MARGIN, 0);
    const end = min(core + coreNodes + MARGIN, nodes);
    if (plan !== axis && planned !== core) planLine(plan, axis, start, end, End.Natural);
    planned = core;

    const firstPair = (band % segmentBands) * bandPairs;
    const lines = linesIn(buffer, plan, min(bandPairs, pairCount - firstPair), given !== 0);
    // Whole rows follow each other in the planes as in the buffer, and a segment's band is one pair.
    const line = usize(firstPair * lineStride) << 3;
    const source = line + start * stride;
    copyIn(values + source, otherValues + source, stride, lines.values, lines.pairs * plan.nodes, range);
    if (given) copyGiven(lines, given + 8 * firstPair, otherGiven + 8 * firstPair, lineCount);
    sweep(lines, STEP);

    const count = lines.pairs * coreNodes;
    const target = line + core * stride;
    const isSound = changetype<usize>(table)
      ? copyToTable(lines, core - start, coreNodes, table, firstPair, core)
      : copyToPlanes(lines.slope(0, core - start), count, slopes + target, otherSlopes + target, stride);
    const flaw = isSound
      ? NO_FAULT
      : firstFlaw(lines.value(0, core - start), lines.slope(0, core - start), count);
    if (flaw !== NO_FAULT) return 4 * (firstPair * nodes + core) + flaw;
  }
  return NO_FAULT;
}
