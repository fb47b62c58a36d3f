// Exact integrals over rectangles: the tensor product of two lists of terms.
import { NO_FAULT, scratch } from '../memory';
import { NODE_BYTES, SLOPE_U, SLOPE_V, Table } from '../surface/table';
import { Regions, uSpan } from './regions';
import { LISTS, ROOM_END } from './room';
import { entryCount, Terms } from './terms';
import { writeTotals } from './totals';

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
    const terms = Terms.start(scratch + LISTS, table, axis);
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

function termsOf(regions: Regions, isU: bool, index: i32, address: usize): Terms {
  regions.setSpan(uSpan(), isU, index);
  const terms = Terms.start(address, regions.table, uSpan().axis);
  terms.addSpan(uSpan());
  return terms;
}

function product(table: Table, u: Terms, v: Terms): f64 {
  let sum: f64 = 0;
  for (let k = 0; k < u.count; k++) {
    const term = u.at(k);
    const row = table.node(term.entry, 0);
    sum += term.value * sumLine(v, row, NODE_BYTES, SLOPE_V);
    if (term.slope !== 0) sum += term.slope * sumLine(v, row + SLOPE_U, NODE_BYTES, SLOPE_V);
  }
  return sum;
}

/**
 * The cells of a grid go in blocks: the terms of as many columns as the scratch space holds serve all the block's rows.
 * A region of a list is a block by itself. Faults at a region that overflows.
 * A hole at a corner of any of a region's cells makes its product NaN. For a table with holes, `settled` gets a flag for
 * each region, which is false for those.
 */
export function integrate(
  from: i32,
  to: i32,
  regions: Regions,
  settled: usize,
  integrals: usize,
  areas: usize,
  means: usize,
): i32 {
  const isList = regions.columns === 0;
  const columns = max(regions.columns, 1);
  const lists = scratch + LISTS + TERMS_BYTES;
  while (from < to) {
    const firstRow = from / columns;
    const firstColumn = from % columns;
    const rows = isList || firstColumn > 0 ? 1 : max((to - from) / columns, 1);
    const endColumn = min(columns, firstColumn + to - from);
    let fault: u32 = NO_FAULT;
    for (let start = firstColumn, end = start; start < endColumn; start = end) {
      for (let free = lists; end < endColumn && free + TERMS_BYTES <= scratch + ROOM_END; end++)
        free = termsOf(regions, false, isList ? 4 * from : end, free).end;
      for (let row = firstRow; row < firstRow + rows; row++) {
        const u = termsOf(regions, true, isList ? 4 * from : row, scratch + LISTS);
        let v = changetype<Terms>(lists);
        for (let k = row * columns + start; k < row * columns + end; k++, v = changetype<Terms>(v.end)) {
          const sum = product(regions.table, u, v);
          if (settled) store<bool>(settled + k, isFinite(sum));
          if (!isFinite(sum) && settled) continue;
          if (!writeTotals(k, sum, u.measure * v.measure, u.scale, v.scale, integrals, areas, means))
            fault = min<u32>(fault, k);
        }
      }
    }
    if (fault !== u32(NO_FAULT)) return fault;
    from += rows * (endColumn - firstColumn);
  }
  return NO_FAULT;
}
