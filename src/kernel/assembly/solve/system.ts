// Writes an axis's rows into a plan, and factorises them.
import { fill, floatAt, NO_FAULT, setFloat } from '../memory';
import { End, Plan, Row } from './plan';
import { sweep } from './sweep';

/** The seam's effect shrinks at least by half a node. Below this it is dropped, with the work it would cost. */
const NEGLIGIBLE: f64 = 1e-40;

/** The second derivative is continuous at a node between cells of these widths. */
function setInsideRow(row: Row, widthBefore: f64, widthAfter: f64): void {
  const half = 0.5 / (widthBefore + widthAfter);
  const lower = widthAfter * half;
  const upper = widthBefore * half;
  row.lower = lower;
  row.upper = upper;
  row.before = (3 * lower) / widthBefore;
  row.after = (3 * upper) / widthAfter;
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
 * rows would nearly repeat each other when the middle cell is narrow. Returns the weight on the far cell's rise.
 */
function setCubicEndRow(row: Row, edge: f64, inner: f64, far: f64): f64 {
  const ofTwo = edge / (edge + inner);
  const ofThree = edge / (edge + inner + far);
  const farShare = ofThree * ((edge + inner) / (inner + far));
  row.lower = row.upper = 0;
  row.before = (1 + ofTwo + ofThree) / edge;
  row.after = -(ofTwo + ofThree + farShare) / inner;
  return farShare / far;
}

function mirror(row: Row): void {
  const before = row.before;
  row.before = row.after;
  row.after = before;
  row.lower = row.upper;
  row.upper = 0;
}

function scaleRightSide(plan: Plan, k: i32, factor: f64): void {
  const row = plan.row(k);
  row.before *= factor;
  row.after *= factor;
  if (k === 0) plan.firstGiven *= factor;
  if (k === plan.nodes - 1) plan.lastGiven *= factor;
}

/** LU factors of de Boor's system, with each row divided by its pivot so that the sweeps divide nowhere. */
function factoriseFull(plan: Plan): void {
  let upper: f64 = 0;
  for (let k = 0, nodes = plan.nodes; k < nodes; k++) {
    const row = plan.row(k);
    const scale = 1 / (1 - row.lower * upper);
    inline.always(scaleRightSide(plan, k, scale));
    row.lower *= scale;
    row.upper = upper = row.upper * scale;
  }
}

/**
 * Puts each odd row into its even neighbours, which leaves the paper's half-size system, and factorises that.
 * The odd rows stay as they are: they are the rest formulas.
 */
function factoriseReduced(plan: Plan): void {
  let upper: f64 = 0;
  for (let k = 0, nodes = plan.nodes; k < nodes; k += 2) {
    const row = plan.row(k);
    // At an end the missing neighbour has weight 0, so any row can stand in for it.
    const oddBefore = plan.row(max(k - 1, 0));
    const oddAfter = plan.row(min(k + 1, nodes - 1));
    const lower = -row.lower * oddBefore.lower;
    const diagonal = 1 - row.lower * oddBefore.upper - row.upper * oddAfter.lower;
    const scale = 1 / (diagonal - lower * upper);
    inline.always(scaleRightSide(plan, k, scale));
    upper = -row.upper * oddAfter.upper * scale;
    row.oddBefore = row.lower * scale;
    row.oddAfter = row.upper * scale;
    row.lower = lower * scale;
    row.upper = upper;
  }
}

/** Solves for the seam response v, and divides the seam's row by 1 + lower·v[before] + upper·v[1]. */
function planSeam(plan: Plan, beforeSeam: i32, widthBefore: f64, widthAfter: f64): void {
  const nodes = plan.nodes;
  const response = plan.seamResponse;
  const flat = response + (usize(nodes) << 3);
  // Ones serve as both the flat data and the two given slopes.
  fill(0, nodes, flat, 1);
  sweep(0, 1, plan, flat, response, flat, 1, nodes, 1);
  for (let k = 0; k < nodes; k++) if (abs(floatAt(response, k)) < NEGLIGIBLE) setFloat(response, k, 0);

  const seam = plan.row(nodes);
  setInsideRow(seam, widthBefore, widthAfter);
  const scale = 1 / (1 + seam.lower * floatAt(response, beforeSeam) + seam.upper * floatAt(response, 1));
  scaleRightSide(plan, nodes, scale);
  seam.lower *= scale;
  seam.upper *= scale;
  plan.beforeSeam = beforeSeam;
}

/** Plans the line of `nodes` nodes that starts at node `start` of an axis. */
export function planLine(plan: Plan, axis: Plan, start: i32, nodes: i32, first: End, last: End): void {
  const gap = first === End.Periodic ? axis.gap : 0;
  plan.nodes = nodes;
  plan.reduced = axis.reduced;
  plan.lastCentre = nodes - 2;
  plan.beforeSeam = -1;
  plan.firstGiven = f64(first >= End.Clamped);
  plan.lastGiven = f64(last >= End.Clamped);
  plan.firstFar = plan.lastFar = 0;
  for (let k = 1; k < nodes - 1; k++)
    inline.always(setInsideRow(plan.row(k), axis.width(start + k - 1), axis.width(start + k)));

  const isParabola = nodes === 3 && first === last;
  const firstWidth = axis.width(start);
  const lastWidth = axis.width(start + nodes - 2);
  const lastRow = plan.row(nodes - 1);
  setEndRow(plan.row(0), first, firstWidth, axis.width(start + min(1, nodes - 2)), nodes, isParabola);
  if (nodes === 4 && first === End.NotAKnot && last === End.NotAKnot) {
    // These rows have no neighbours, so factorising leaves them as they are.
    plan.firstFar = setCubicEndRow(plan.row(0), firstWidth, axis.width(start + 1), lastWidth);
    plan.lastFar = setCubicEndRow(lastRow, lastWidth, axis.width(start + 1), firstWidth);
    mirror(lastRow);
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

export function makePlan(
  _from: i32,
  _to: i32,
  plan: Plan,
  axis: usize,
  nodes: i32,
  first: End,
  last: End,
  gap: f64,
  reduced: i32,
): i32 {
  plan.coordinates = axis;
  plan.nodes = nodes;
  plan.first = first;
  plan.last = last;
  plan.gap = gap;
  plan.reduced = reduced;
  planLine(plan, plan, 0, nodes, first, last);
  return NO_FAULT;
}
