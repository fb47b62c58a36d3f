// Lines with holes, which are NaN. Each run of two or more numbers is a line of its own, with a plan of its own.
import { floatAt, NO_FAULT, setFloat } from '../memory';
import { firstNonFinite } from '../scan';
import { pairOf } from '../surface/table';
import { copyGiven, copyToPlanes } from './copies';
import { End, PAIR_BYTES, Plan, planBytes } from './plan';
import { linesIn, sweep } from './sweep';
import { planLine } from './system';

/** A buffer for one run, and its plan. */
export function runBytes(nodes: i32): i32 {
  return 2 * nodes * PAIR_BYTES + planBytes(nodes, false);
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

export function haveSameHoles(line: usize, other: usize, nodes: i32): bool {
  for (let k = 0; k < nodes; k++) if (isHole(line, k) !== isHole(other, k)) return false;
  return true;
}

/**
 * Turns the values of two lines with the same holes, or of one that is given twice, into their slopes. `given` has a
 * line's slope at its first node, or is 0. Faults at twice a node that overflows, plus 1 if it is the other line's.
 */
export function solveRuns(
  axis: Plan,
  line: usize,
  other: usize,
  given: usize,
  otherGiven: usize,
  lineCount: i32,
  atHole: End,
  buffer: usize,
): i32 {
  const lap = axis.lap;
  const hole = lapStart(axis, line);
  const end = hole < 0 ? axis.nodes : hole + lap;
  for (let from = max(hole, 0), to = from; from < end; from = ++to) {
    for (let pair = buffer; to < end; to++, pair += PAIR_BYTES) {
      const node = to < lap ? to : to - lap;
      if (isHole(line, node)) break;
      v128.store(pair, pairOf(line + 8 * node, other + 8 * node));
    }
    if (to - from === 1) {
      setFloat(line, from % lap, NaN);
      setFloat(other, from % lap, NaN);
    }
    if (to - from < 2) continue;

    const plan = to - from === axis.nodes ? axis : changetype<Plan>(buffer + 2 * axis.nodes * PAIR_BYTES);
    if (plan !== axis) planLine(plan, axis, from, to, atHole);
    const lines = linesIn(buffer, plan, 1, given !== 0);
    if (given) copyGiven(lines, given, otherGiven, lineCount);
    sweep(lines, 2 * plan.nodes);

    // A run that crosses the seam goes back in two parts.
    for (let k = from, count = 0; k < to; k += count) {
      const node = k % lap;
      const slopes = lines.slope(0, k - from);
      count = min(to - k, lap - node);
      const flaw = copyToPlanes(slopes, count, line + 8 * node, other + 8 * node, 8)
        ? NO_FAULT
        : firstNonFinite(0, 2 * count, slopes);
      if (flaw !== NO_FAULT) return 2 * node + flaw;
    }
  }
  if (lap < axis.nodes) {
    setFloat(line, lap, floatAt(line, 0));
    setFloat(other, lap, floatAt(other, 0));
  }
  return NO_FAULT;
}
