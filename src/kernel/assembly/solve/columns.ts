// The pass down the columns of a plane. Neighbouring columns are pairs as they lie, so nothing is copied.
import { NO_FAULT } from '../memory';
import { Plan } from './plan';
import { linesAt, sweep } from './sweep';

/** A turn's rows of so many pairs stay in the cache. */
const STRIP_PAIRS = 1024;
const STEP = 4;

function solveStrip(
  plan: Plan,
  values: usize,
  slopes: usize,
  given: usize,
  columns: i32,
  column: i32,
  pairs: i32,
): void {
  const at = usize(column) << 3;
  const rowBytes = usize(columns) << 3;
  const lines = linesAt(plan, values + at, slopes + at, pairs, 16, rowBytes, given !== 0);
  if (given) {
    memory.copy(lines.slope(0, 0), given + at, 16 * pairs);
    memory.copy(lines.slope(0, plan.nodes - 1), given + rowBytes + at, 16 * pairs);
  }
  sweep(lines, STEP);
}

/**
 * An item is a pair of columns, and the last item takes an odd column too. `given` holds a row of the slopes at the
 * first node and a row of those at the last, or is 0 when no end is clamped.
 */
export function sweepColumns(
  from: i32,
  to: i32,
  plan: Plan,
  values: usize,
  slopes: usize,
  given: usize,
  columns: i32,
): i32 {
  for (let pair = from; pair < to; pair += STRIP_PAIRS) {
    solveStrip(plan, values, slopes, given, columns, 2 * pair, min(to - pair, STRIP_PAIRS));
  }
  if (2 * to + 1 === columns) solveStrip(plan, values, slopes, given, columns, columns - 2, 1);
  return NO_FAULT;
}
