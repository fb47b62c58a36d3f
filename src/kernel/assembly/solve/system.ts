// Writes an axis's rows into a plan, and factorises them.
import { fill, floatAt, NO_FAULT } from '../memory';
import { factoriseFull, factoriseReduced, scaleRightSide } from './factorise';
import { End, Plan, Row } from './plan';
import { linesIn, sweep } from './sweep';
import { BEFORE, LOWER } from './terms';

/** The second derivative is continuous at a node between cells of these widths. A vector sets two weights at once. */
function setInsideRow(row: Row, widthBefore: f64, widthAfter: f64): void {
  const widths = f64x2(widthBefore, widthAfter);
  const neighbours = f64x2.mul(f64x2(widthAfter, widthBefore), f64x2.splat(0.5 / (widthBefore + widthAfter)));
  v128.store(changetype<usize>(row), neighbours, LOWER);
  v128.store(changetype<usize>(row), f64x2.div(f64x2.mul(f64x2.splat(3), neighbours), widths), BEFORE);
}

function setInsideRows(plan: Plan, axis: Plan, start: i32): void {
  const coordinates = axis.coordinates;
  const lastNode = axis.nodes - 1;
  let before = axis.width(start);
  for (
    let row = plan.row(1), end = plan.row(plan.nodes - 1), k = start + 1;
    row !== end;
    row = row.ahead(1), k++
  ) {
    const after = k < lastNode ? floatAt(coordinates, k + 1) - floatAt(coordinates, k) : axis.width(k);
    inline.always(setInsideRow(row, before, after));
    before = after;
  }
}

/** Written as a first row: `edge` is the width of the cell at the end, `inner` that of the next. */
function setEndRow(row: Row, end: End, edge: f64, inner: f64, nodes: i32, isParabola: bool): void {
  row.lower = row.upper = row.before = row.after = 0;
  if (end === End.Natural) {
    row.upper = 0.5;
    row.before = 1.5 / edge;
  } else if (end !== End.NotAKnot) {
    // The slope is given.
  } else if (nodes === 2) {
    row.before = 1 / edge;
  } else if (isParabola) {
    row.upper = 1;
    row.before = 2 / edge;
  } else {
    const share = edge / (edge + inner);
    row.upper = (edge + inner) / inner;
    row.before = (2 + share) / edge;
    row.after = (share * (edge / inner)) / inner;
  }
}

/**
 * Not-a-knot at both ends of four nodes makes one cubic, and this first row is its slope outright: the usual end
 * rows would nearly repeat each other when the middle cell is narrow. `farRow` takes the weight on the far cell's rise.
 */
function setCubicEndRow(row: Row, farRow: Row, edge: f64, inner: f64, far: f64): void {
  const ofTwo = edge / (edge + inner);
  const ofThree = edge / (edge + inner + far);
  const farShare = ofThree * ((edge + inner) / (inner + far));
  row.lower = row.upper = 0;
  row.before = (1 + ofTwo + ofThree) / edge;
  row.after = -(ofTwo + ofThree + farShare) / inner;
  farRow.before = 0;
  farRow.after = farShare / far;
}

function mirror(row: Row): void {
  const before = row.before;
  row.before = row.after;
  row.after = before;
  row.lower = row.upper;
  row.upper = 0;
}

/** Solves for the seam response v, and divides the seam's row by 1 + lower·v[before] + upper·v[1]. */
function planSeam(plan: Plan, beforeSeam: i32, widthBefore: f64, widthAfter: f64): void {
  const nodes = plan.nodes;
  // Ones serve as both the flat data and the two given slopes.
  fill(0, 4 * nodes, plan.flatLine, 1);
  sweep(linesIn(plan.flatLine, plan, 1, true), 2 * nodes);

  const seam = plan.row(nodes);
  setInsideRow(seam, widthBefore, widthAfter);
  const scale = 1 / (1 + seam.lower * plan.seamResponse(beforeSeam) + seam.upper * plan.seamResponse(1));
  scaleRightSide(plan, nodes, nodes - 1, scale);
  seam.lower *= scale;
  seam.upper *= scale;
  plan.beforeSeam = beforeSeam;
}

/** Plans the line from node `start` of an axis up to node `end`. An end that is not one of the axis is `atCut`. */
export function planLine(plan: Plan, axis: Plan, start: i32, end: i32, atCut: End): void {
  const nodes = end - start;
  const hasEnds = axis.first !== End.Periodic || nodes === axis.nodes;
  const first = hasEnds && start === 0 ? axis.first : atCut;
  const last = hasEnds && end === axis.nodes ? axis.last : atCut;
  const gap = first === End.Periodic ? axis.gap : 0;
  plan.nodes = nodes;
  plan.reduced = axis.reduced;
  plan.lastCentre = nodes - 2;
  plan.beforeSeam = -1;
  plan.firstGiven = f64(first >= End.Clamped);
  plan.lastGiven = f64(last >= End.Clamped);
  plan.isCubic = nodes === 4 && first === End.NotAKnot && last === End.NotAKnot;
  setInsideRows(plan, axis, start);

  const isParabola = nodes === 3 && first === last;
  const firstWidth = axis.width(start);
  const lastWidth = axis.width(start + nodes - 2);
  const lastRow = plan.row(nodes - 1);
  setEndRow(plan.row(0), first, firstWidth, axis.width(start + min(1, nodes - 2)), nodes, isParabola);
  if (plan.isCubic) {
    // These rows have no neighbours, so factorising leaves them as they are.
    setCubicEndRow(plan.row(0), plan.row(4), firstWidth, axis.width(start + 1), lastWidth);
    setCubicEndRow(lastRow, plan.row(5), lastWidth, axis.width(start + 1), firstWidth);
    mirror(lastRow);
    mirror(plan.row(5));
  } else if (gap === 0) {
    setEndRow(lastRow, last, lastWidth, axis.width(start + max(0, nodes - 3)), nodes, isParabola);
    mirror(lastRow);
  } else {
    // The last node is an inside one, whose next neighbour is the seam with its given slope.
    setInsideRow(lastRow, lastWidth, gap);
    plan.lastCentre = nodes - 1;
    plan.lastGiven = -lastRow.upper;
    lastRow.upper = 0;
  }

  if (plan.reduced) factoriseReduced(plan);
  else factoriseFull(plan);
  if (first === End.Periodic) planSeam(plan, plan.lastCentre, gap === 0 ? lastWidth : gap, firstWidth);
}

/** Describes an axis, and plans its whole line unless it `isCut` into segments. */
export function makePlan(
  _from: i32,
  _to: i32,
  plan: Plan,
  coordinates: usize,
  nodes: i32,
  first: End,
  last: End,
  gap: f64,
  reduced: bool,
  isCut: bool,
): i32 {
  plan.coordinates = coordinates;
  plan.nodes = nodes;
  plan.first = first;
  plan.last = last;
  plan.gap = gap;
  plan.reduced = reduced;
  if (!isCut) planLine(plan, plan, 0, nodes, first);
  return NO_FAULT;
}
