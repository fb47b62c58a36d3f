// Lines with holes, which are NaN. Each run of two or more numbers is a line of its own, with a plan of its own.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { End, Plan, planBytes } from './plan';
import { sweep } from './sweep';
import { planLine } from './system';

/** One line, copied so that it starts at `start`: on a periodic axis that is a hole, so no run is cut by the seam. */
@unmanaged
class Copy {
  values: usize;
  slopes: usize;
  /** The slopes that are given at the line's two ends. */
  firstGiven: f64;
  lastGiven: f64;
  start: i32;

  @inline get given(): usize {
    return changetype<usize>(this) + offsetof<Copy>('firstGiven');
  }
}

const COPY_BYTES = 64;

export function runsBytes(nodes: i32): i32 {
  return COPY_BYTES + 16 * nodes + planBytes(nodes, false);
}

function isHole(values: usize, index: i32): bool {
  return F64.isNaN(floatAt(values, index));
}

/** Tells whether all slopes are finite. */
function solveRun(whole: Plan, run: Plan, copy: Copy, from: i32, to: i32, atHole: End): bool {
  const wraps = whole.first === End.Periodic;
  const first = from === 0 && !wraps ? whole.first : atHole;
  const last = to === whole.nodes && !wraps ? whole.last : atHole;
  const plan = to - from === whole.nodes ? whole : run;
  if (plan === run) planLine(run, whole, copy.start + from, to - from, first, last);
  const at = usize(from) << 3;
  sweep(0, 1, plan, copy.values + at, copy.slopes + at, copy.given, 1, plan.nodes, 1);
  for (let k = from; k < to; k++) if (!isFinite(floatAt(copy.slopes, k))) return false;
  return true;
}

/** Faults at the first node of a run that overflows. */
function solveLine(
  whole: Plan,
  run: Plan,
  copy: Copy,
  values: usize,
  slopes: usize,
  stride: i32,
  atHole: End,
): i32 {
  const nodes = whole.nodes;
  const lap = whole.lap;
  let start = 0;
  if (whole.first === End.Periodic) {
    while (start < lap && !isHole(values, start * stride)) start++;
    if (start === lap) start = 0;
  }
  copy.start = start;
  for (let k = 0, node = start; k < nodes; k++, node = node + 1 === lap ? 0 : node + 1) {
    setFloat(copy.values, k, floatAt(values, node * stride));
    setFloat(copy.slopes, k, NaN);
  }
  for (let from = 0, to = 0; from < nodes; from = ++to) {
    while (to < nodes && !isHole(copy.values, to)) to++;
    if (to - from >= 2 && !solveRun(whole, run, copy, from, to, atHole)) return (start + from) % lap;
  }
  for (let k = 0, node = start; k < nodes; k++, node = node + 1 === lap ? 0 : node + 1) {
    setFloat(slopes, node * stride, floatAt(copy.slopes, k));
  }
  if (lap < nodes) setFloat(slopes, lap * stride, floatAt(slopes, 0));
  return NO_FAULT;
}

/**
 * As `sweep`, but an item is `groupLines` lines, which has `runsBytes` of `room` to itself. An end at a hole takes
 * the condition `atHole`. Faults at an index of `values`.
 */
export function sweepRuns(
  from: i32,
  to: i32,
  plan: Plan,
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
  const copy = changetype<Copy>(room + usize(from) * runsBytes(plan.nodes));
  copy.values = changetype<usize>(copy) + COPY_BYTES;
  copy.slopes = copy.values + (usize(plan.nodes) << 3);
  const run = changetype<Plan>(copy.slopes + (usize(plan.nodes) << 3));
  for (let line = from * groupLines, end = min(to * groupLines, lineCount); line < end; line++) {
    copy.firstGiven = plan.first === End.Clamped ? givenAt(given, line) : 0;
    copy.lastGiven = plan.last === End.Clamped ? givenAt(given, lineCount + line) : 0;
    const at = usize(line * lineStride) << 3;
    const node = solveLine(plan, run, copy, values + at, slopes + at, nodeStride, atHole);
    if (node !== NO_FAULT) return line * lineStride + node * nodeStride;
  }
  return NO_FAULT;
}

/** The slope that is given at a hole is NaN, and the runs beside it must not see that. */
function givenAt(given: usize, index: i32): f64 {
  return isHole(given, index) ? 0 : floatAt(given, index);
}

/** Makes holes in an edge's slopes where the line of values along that edge has them. */
export function copyHoles(from: i32, to: i32, values: usize, stride: i32, target: usize): i32 {
  for (let k = from; k < to; k++) if (isHole(values, k * stride)) setFloat(target, k, NaN);
  return NO_FAULT;
}
