// Solves many lines with one plan: forward substitution, the rows at the far end, and back.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { fullBackwardAcross, fullForwardAcross, reducedBackwardAcross, reducedForwardAcross } from './across';
import { fullBackwardAlong, fullForwardAlong, reducedBackwardAlong, reducedForwardAlong } from './along';
import { Lines } from './lines';
import { Plan } from './plan';

/** Fewer lines than this do not repay starting a loop for each row. */
const LEAST_ACROSS = 8;
/** So many lines across, or so many nodes along, stay in the cache from one step to the next. */
const BLOCK_LINES = 2048;
const BLOCK_NODES = 1024;

function solveFull(lines: Lines, across: bool): void {
  const last = lines.plan.nodes - 1;
  lines.setRightSide(0);
  if (across) for (let k = 1; k < last; k++) fullForwardAcross(lines, k);
  else for (let line = 0; line < lines.count; line += 4) fullForwardAlong(lines, line);

  lines.setRightSide(last);
  lines.subtract(last, lines.plan.row(last).lower, last - 1);

  if (across) for (let k = last - 1; k >= 0; k--) fullBackwardAcross(lines, k);
  else for (let line = 0; line < lines.count; line += 4) fullBackwardAlong(lines, line);
}

function solveReduced(lines: Lines, across: bool): void {
  const plan = lines.plan;
  const last = plan.lastEven;
  const endsOdd = last + 1 < plan.nodes;
  lines.setRightSide(0);
  lines.setRightSide(1);
  lines.subtract(0, plan.row(0).oddAfter, 1);

  if (last > 0) {
    if (across) for (let k = 2; k < last; k += 2) reducedForwardAcross(lines, k);
    else for (let line = 0; line < lines.count; line += 4) reducedForwardAlong(lines, line);

    const row = plan.row(last);
    lines.setRightSide(last);
    if (endsOdd) {
      // The paper's auxiliary equation: the odd row that goes into this one is the end row.
      lines.setRightSide(last + 1);
      lines.subtract(last, row.oddAfter, last + 1);
    }
    lines.subtract(last, row.oddBefore, last - 1);
    lines.subtract(last, row.lower, last - 2);

    if (across) for (let k = last - 2; k >= 0; k -= 2) reducedBackwardAcross(lines, k);
    else for (let line = 0; line < lines.count; line += 4) reducedBackwardAlong(lines, line);
  }
  if (endsOdd) lines.subtract(last + 1, plan.row(last + 1).lower, last);
}

/**
 * The slopes of lines `from` to `to` of `lineCount`. Strides count numbers.
 * `given` holds every line's slope at its first node, then at its last; it is 0 when no end is clamped.
 */
export function sweep(
  from: i32,
  to: i32,
  plan: Plan,
  values: usize,
  slopes: usize,
  given: usize,
  lineCount: i32,
  lineStride: i32,
  nodeStride: i32,
): i32 {
  const lines = changetype<Lines>(scratch);
  lines.plan = plan;
  lines.lineStride = usize(lineStride) << 3;
  lines.nodeStride = usize(nodeStride) << 3;
  for (let line = from; line < to; line += lines.count) {
    const across = lineStride === 1 && to - line >= LEAST_ACROSS;
    lines.count = across
      ? min((to - line) & ~1, BLOCK_LINES)
      : min(to - line, max((BLOCK_NODES / plan.nodes) & ~3, 4));
    lines.values = values + line * lines.lineStride;
    lines.slopes = slopes + line * lines.lineStride;
    lines.firstGiven = given ? given + (usize(line) << 3) : 0;
    lines.lastGiven = given + (usize(lineCount + line) << 3);
    if (plan.reduced) solveReduced(lines, across);
    else solveFull(lines, across);
    if (plan.beforeSeam >= 0) lines.joinSeam();
  }
  return NO_FAULT;
}

/** corners[column end][row end] = the mean of the end slopes of two pairs of edges: a pair of rows and a pair of columns. */
export function meanCorners(
  _from: i32,
  _to: i32,
  corners: usize,
  alongRows: usize,
  rowLength: i32,
  alongColumns: usize,
  columnLength: i32,
): i32 {
  for (let column = 0; column < 2; column++) {
    for (let row = 0; row < 2; row++) {
      const one = floatAt(alongRows, row * rowLength + column * (rowLength - 1));
      const other = floatAt(alongColumns, column * columnLength + row * (columnLength - 1));
      // Beside a hole, one of the two edges may have no slope.
      const mean = F64.isNaN(one) ? other : F64.isNaN(other) ? one : 0.5 * one + 0.5 * other;
      setFloat(corners, 2 * column + row, mean);
    }
  }
  return NO_FAULT;
}
