// Exact integrals over rectangles: the tensor product of two lists of terms.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { liesOutside } from '../surface/place';
import { NODE_BYTES, SLOPE_U, SLOPE_V, Table } from '../surface/table';
import { entryCount, Terms } from './terms';

/** The longest list, across the seam of an axis of 2²⁰ cells, has about 400 terms. */
const TERMS_BYTES: usize = 32768;

/** Σ value·line[entry] + slope·line[entry], the slope lying `slopeOffset` after the value. */
function sumLine(terms: Terms, line: usize, stride: usize, slopeOffset: usize): f64 {
  let sum: f64 = 0;
  for (let k = 0, count = terms.count; k < count; k++) {
    const term = terms.at(k);
    const entry = line + term.entry * stride;
    sum += term.value * load<f64>(entry) + term.slope * load<f64>(entry + slopeOffset);
  }
  return sum;
}

/** Fills in the blocks along u, or along v, on lines `from` to `to` of the other axis. */
export function sumBlocks(from: i32, to: i32, table: Table, alongU: bool): i32 {
  const axis = alongU ? table.u : table.v;
  const stride = alongU ? table.rowBytes : NODE_BYTES;
  const lineStride = alongU ? NODE_BYTES : table.rowBytes;
  const slope = alongU ? SLOPE_U : SLOPE_V;
  const otherSlope = alongU ? SLOPE_V : SLOPE_U;
  for (let block = axis.cells + 1, end = entryCount(axis.cells); block < end; block++) {
    const terms = Terms.start(scratch, axis);
    terms.addBlock(block);
    for (let k = from; k < to; k++) {
      const line = table.nodes + k * lineStride;
      const target = line + block * stride;
      memory.fill(target, 0, NODE_BYTES);
      store<f64>(target, sumLine(terms, line, stride, slope));
      store<f64>(target + otherSlope, sumLine(terms, line + otherSlope, stride, slope));
    }
  }
  return NO_FAULT;
}

function integrateRectangle(table: Table, u0: f64, u1: f64, v0: f64, v1: f64): f64 {
  const u = Terms.start(scratch, table.u);
  const v = Terms.start(scratch + TERMS_BYTES, table.v);
  u.addIntegral(u0, u1);
  v.addIntegral(v0, v1);
  let sum: f64 = 0;
  for (let k = 0; k < u.count; k++) {
    const term = u.at(k);
    const row = table.node(term.entry, 0);
    sum += term.value * sumLine(v, row, NODE_BYTES, SLOPE_V);
    if (term.slope !== 0) sum += term.slope * sumLine(v, row + SLOPE_U, NODE_BYTES, SLOPE_V);
  }
  return sum;
}

/** `regions` holds four finite numbers each, with u's two starting at `uColumn`. Faults at one that lies outside or overflows. */
export function integrate(
  from: i32,
  to: i32,
  table: Table,
  regions: usize,
  uColumn: i32,
  output: usize,
): i32 {
  for (let k = from; k < to; k++) {
    const u0 = floatAt(regions, 4 * k + uColumn);
    const u1 = floatAt(regions, 4 * k + uColumn + 1);
    const v0 = floatAt(regions, 4 * k + 2 - uColumn);
    const v1 = floatAt(regions, 4 * k + 3 - uColumn);
    if (liesOutside(table.u, u0) || liesOutside(table.u, u1)) return k;
    if (liesOutside(table.v, v0) || liesOutside(table.v, v1)) return k;
    const integral = integrateRectangle(table, u0, u1, v0, v1);
    if (!isFinite(integral)) return k;
    setFloat(output, k, integral);
  }
  return NO_FAULT;
}
