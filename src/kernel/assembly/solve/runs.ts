// Lines with holes, which are NaN. Each run of two or more numbers is a line of its own, with a plan of its own.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { copyGiven } from './copies';
import { End, PAIR_BYTES, Plan, planBytes } from './plan';
import { linesIn, sweep } from './sweep';
import { planLine } from './system';

/** Lines are copied so many at a time: one column alone would use an eighth of each cache line that it fetched. */
const TILE_LINES = 8;

/** A buffer for one run, its plan, and a tile. */
export function runsBytes(nodes: i32, lineCount: i32): i32 {
  return 2 * nodes * PAIR_BYTES + planBytes(nodes, false) + 8 * nodes * min(lineCount, TILE_LINES);
}

function isHole(line: usize, k: i32): bool {
  return F64.isNaN(floatAt(line, k));
}

/** A periodic line with a hole is walked for one lap from there, so that the seam cuts no run. Else -1. */
function lapStart(axis: Plan, line: usize): i32 {
  if (axis.first !== End.Periodic) return -1;
  for (let k = 0, lap = axis.lap; k < lap; k++) if (isHole(line, k)) return k;
  return -1;
}

/** Turns a line's values into its slopes. `given` has its first slope, or is 0. Faults at a node that overflows. */
function solveLine(axis: Plan, line: usize, given: usize, lineCount: i32, atHole: End, buffer: usize): i32 {
  const lap = axis.lap;
  const hole = lapStart(axis, line);
  const end = hole < 0 ? axis.nodes : hole + lap;
  for (let from = max(hole, 0), to = from; from < end; from = ++to) {
    for (let pair = buffer; to < end; to++, pair += PAIR_BYTES) {
      const value = floatAt(line, to < lap ? to : to - lap);
      if (F64.isNaN(value)) break;
      v128.store(pair, f64x2.splat(value));
    }
    if (to - from === 1) setFloat(line, from % lap, NaN);
    if (to - from < 2) continue;

    const plan = to - from === axis.nodes ? axis : changetype<Plan>(buffer + 2 * axis.nodes * PAIR_BYTES);
    if (plan !== axis) planLine(plan, axis, from, to, atHole);
    const lines = linesIn(buffer, plan, 1, given !== 0);
    if (given) copyGiven(lines, given, given, lineCount);
    sweep(lines, 2 * plan.nodes);
    for (let k = from, pair = lines.slopes; k < to; k++, pair += PAIR_BYTES) {
      if (!isFinite(load<f64>(pair))) return k % lap;
      setFloat(line, k < lap ? k : k - lap, load<f64>(pair));
    }
  }
  if (lap < axis.nodes) setFloat(line, lap, floatAt(line, 0));
  return NO_FAULT;
}

/** Strides count numbers. */
function copyTile(
  lines: i32,
  nodes: i32,
  source: usize,
  sourceLine: i32,
  sourceNode: i32,
  target: usize,
  targetLine: i32,
  targetNode: i32,
): void {
  for (let k = 0; k < nodes; k++, source += 8 * sourceNode, target += 8 * targetNode) {
    for (
      let left = lines, from = source, to = target;
      left > 0;
      left--, from += 8 * sourceLine, to += 8 * targetLine
    )
      store<f64>(to, load<f64>(from));
  }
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
  const nodes = axis.nodes;
  const buffer = room + usize(from) * runsBytes(nodes, lineCount);
  const tile = buffer + runsBytes(nodes, 0);
  for (
    let first = from * groupLines, end = min(to * groupLines, lineCount);
    first < end;
    first += TILE_LINES
  ) {
    const lines = min(TILE_LINES, end - first);
    const at = usize(first * lineStride) << 3;
    copyTile(lines, nodes, values + at, lineStride, nodeStride, tile, nodes, 1);
    for (let k = 0; k < lines; k++) {
      const ends = given ? given + 8 * (first + k) : 0;
      const node = solveLine(axis, tile + 8 * k * nodes, ends, lineCount, atHole, buffer);
      if (node !== NO_FAULT) return (first + k) * lineStride + node * nodeStride;
    }
    copyTile(lines, nodes, tile, nodes, 1, slopes + at, lineStride, nodeStride);
  }
  return NO_FAULT;
}
