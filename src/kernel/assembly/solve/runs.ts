// Lines with holes, which are NaN. Each run of two or more numbers is a line of its own, with a plan of its own.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { copyGiven } from './copies';
import { End, PAIR_BYTES, Plan, planBytes } from './plan';
import { linesIn, sweep } from './sweep';
import { planLine } from './system';

/** A buffer for one run, and its plan. */
export function runsBytes(nodes: i32): i32 {
  return 2 * nodes * PAIR_BYTES + planBytes(nodes, false);
}

function isHole(values: usize, index: i32): bool {
  return F64.isNaN(floatAt(values, index));
}

/** A periodic line with a hole is walked for one lap from there, so that the seam cuts no run. Else -1. */
function lapStart(axis: Plan, values: usize, stride: i32): i32 {
  if (axis.first !== End.Periodic) return -1;
  for (let k = 0, lap = axis.lap; k < lap; k++) if (isHole(values, k * stride)) return k;
  return -1;
}

/** `given` is this line's slope at its first node, or 0. Faults at a node that overflows. */
function solveLine(
  axis: Plan,
  values: usize,
  slopes: usize,
  stride: i32,
  given: usize,
  lineCount: i32,
  atHole: End,
  buffer: usize,
): i32 {
  const lap = axis.lap;
  const hole = lapStart(axis, values, stride);
  const end = hole < 0 ? axis.nodes : hole + lap;
  for (let from = max(hole, 0), to = from; from < end; from = ++to) {
    for (let node = buffer; to < end; to++, node += PAIR_BYTES) {
      const index = (to < lap ? to : to - lap) * stride;
      if (isHole(values, index)) {
        setFloat(slopes, index, NaN);
        break;
      }
      v128.store(node, f64x2.splat(floatAt(values, index)));
    }
    if (to - from === 1) setFloat(slopes, (from % lap) * stride, NaN);
    if (to - from < 2) continue;

    const plan = to - from === axis.nodes ? axis : changetype<Plan>(buffer + 2 * axis.nodes * PAIR_BYTES);
    if (plan !== axis) planLine(plan, axis, from, to, atHole);
    const lines = linesIn(buffer, plan, 1, given !== 0);
    if (given) copyGiven(lines, given, given, lineCount);
    sweep(lines, 2 * plan.nodes);
    for (let k = from, node = lines.slopes; k < to; k++, node += PAIR_BYTES) {
      const slope = load<f64>(node);
      if (!isFinite(slope)) return k % lap;
      setFloat(slopes, (k < lap ? k : k - lap) * stride, slope);
    }
  }
  if (lap < axis.nodes) setFloat(slopes, lap * stride, floatAt(slopes, 0));
  return NO_FAULT;
}

/**
 * An item is `groupLines` lines, and has `runsBytes` of `room`. An end at a hole takes the condition `atHole`. The
 * other arguments are as for `sweepBands`. Faults at an index of `values`.
 */
export function sweepRuns(
  from: i32,
  to: i32,
  axis: Plan,
  values: usize,
  slopes: usize,
  given: usize,
  lineCount: i32,
  lineStride: i32,
  nodeStride: i32,
  atHole: End,
  groupLines: i32,
  room: usize,
): i32 {
  const buffer = room + usize(from) * runsBytes(axis.nodes);
  for (let line = from * groupLines, end = min(to * groupLines, lineCount); line < end; line++) {
    const at = usize(line * lineStride) << 3;
    const ends = given ? given + (usize(line) << 3) : 0;
    const node = solveLine(axis, values + at, slopes + at, nodeStride, ends, lineCount, atHole, buffer);
    if (node !== NO_FAULT) return line * lineStride + node * nodeStride;
  }
  return NO_FAULT;
}
