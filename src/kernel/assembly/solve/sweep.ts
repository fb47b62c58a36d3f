// Solves a block of lines: forward substitution, the rows at the far end, and back.
import { scratch } from '../memory';
import { takeTurn } from './equations';
import { Lines } from './lines';
import { PAIR_BYTES, Plan } from './plan';

/** The block is the first thing in the scratch space. */
export const LINES_BYTES = 64;

export function linesAt(
  plan: Plan,
  values: usize,
  slopes: usize,
  pairs: i32,
  pairStride: usize,
  nodeStride: usize,
  hasGiven: bool,
): Lines {
  const lines = changetype<Lines>(scratch);
  lines.plan = plan;
  lines.values = values;
  lines.slopes = slopes;
  lines.pairs = pairs;
  lines.pairStride = pairStride;
  lines.nodeStride = nodeStride;
  lines.hasGiven = hasGiven;
  return lines;
}

/** Pairs that follow each other in a buffer: all their values, then all their slopes. */
export function linesIn(buffer: usize, plan: Plan, pairs: i32, hasGiven: bool): Lines {
  const bytes = plan.nodes * PAIR_BYTES;
  return linesAt(plan, buffer, buffer + pairs * bytes, pairs, bytes, PAIR_BYTES, hasGiven);
}

function solveFull(lines: Lines, step: i32): void {
  const last = lines.plan.nodes - 1;
  lines.setRightSide(0);
  for (let k = 1; k < last; k += step) takeTurn(lines, k, min(k + step, last));
  lines.setRightSide(last);
  lines.subtract(last, lines.plan.row(last).lower, last - 1);
  for (let k = last; k > 0; k -= step) takeTurn(lines, k, max(k - step, 0));
}

function solveReduced(lines: Lines, step: i32): void {
  const plan = lines.plan;
  const last = (plan.nodes - 1) & ~1;
  const endsOdd = last + 1 < plan.nodes;
  lines.setRightSide(0);
  lines.setRightSide(1);
  lines.subtract(0, plan.row(0).oddAfter, 1);

  if (last > 0) {
    for (let k = 2; k < last; k += step) takeTurn(lines, k, min(k + step, last));
    const row = plan.row(last);
    lines.setRightSide(last);
    if (endsOdd) {
      // The paper's auxiliary equation: the odd row that goes into this one is the end row.
      lines.setRightSide(last + 1);
      lines.subtract(last, row.oddAfter, last + 1);
    }
    lines.subtract(last, row.oddBefore, last - 1);
    lines.subtract(last, row.lower, last - 2);
    for (let k = last; k > 0; k -= step) takeTurn(lines, k, max(k - step, 0));
  }
  if (endsOdd) lines.subtract(last + 1, plan.row(last + 1).lower, last);
}

/**
 * The pairs take turns, each going on by `step` nodes, an even number. One pair alone would wait on its own
 * recurrence, but in short turns the processor overlaps it with the next. The bits do not depend on `step`.
 */
export function sweep(lines: Lines, step: i32): void {
  if (lines.plan.reduced) solveReduced(lines, step);
  else solveFull(lines, step);
  if (lines.plan.beforeSeam >= 0) lines.joinSeam();
}
