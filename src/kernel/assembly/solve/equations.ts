// The inner rows of both algorithms. Each loop takes one pair of lines from `row`, whose node is at `p` and `d`, to `end`.
// p are the values, d the slopes, y the slopes' stand-ins on the way forward, and r the rows' right sides.
import { Lines } from './lines';
import { Row } from './plan';
import { eliminate, LOWER, ODD_AFTER, ODD_BEFORE, rightSide, UPPER, weight } from './terms';

/** y[k] = r[k] - lower·y[k-1] */
function forwardFull(row: Row, end: Row, p: usize, d: usize, stride: usize): void {
  let here = v128.load(p);
  let rise = f64x2.sub(here, v128.load(p - stride));
  let y = v128.load(d - stride);
  do {
    p += stride;
    const next = v128.load(p);
    const nextRise = f64x2.sub(next, here);
    y = eliminate(inline.always(rightSide(row, rise, nextRise)), weight(row, LOWER), y);
    v128.store(d, y);
    here = next;
    rise = nextRise;
    d += stride;
    row = row.ahead(1);
  } while (row !== end);
}

/** d[k] = y[k] - upper·d[k+1] */
function backwardFull(row: Row, end: Row, d: usize, stride: usize): void {
  let slope = v128.load(d);
  do {
    row = row.ahead(-1);
    d -= stride;
    slope = eliminate(v128.load(d), weight(row, UPPER), slope);
    v128.store(d, slope);
  } while (row !== end);
}

/** For even k, y[k] = r[k] - oddAfter·r[k+1] - oddBefore·r[k-1] - lower·y[k-2]. The odd node keeps r[k+1]. */
function forwardReduced(row: Row, end: Row, p: usize, d: usize, stride: usize): void {
  let here = v128.load(p);
  let oddRise = f64x2.sub(here, v128.load(p - stride));
  let oddSide = v128.load(d - stride);
  let y = v128.load(d - 2 * stride);
  do {
    const odd = v128.load((p += stride));
    const rise = f64x2.sub(odd, here);
    const side = eliminate(inline.always(rightSide(row, oddRise, rise)), weight(row, ODD_BEFORE), oddSide);
    here = v128.load((p += stride));
    oddRise = f64x2.sub(here, odd);
    oddSide = inline.always(rightSide(row.ahead(1), rise, oddRise));
    y = eliminate(eliminate(side, weight(row, ODD_AFTER), oddSide), weight(row, LOWER), y);
    v128.store(d, y);
    v128.store((d += stride), oddSide);
    d += stride;
    row = row.ahead(2);
  } while (row !== end);
}

/** For even k, d[k] = y[k] - upper·d[k+2], and then the rest formula d[k+1] = r[k+1] - upper·d[k+2] - lower·d[k]. */
function backwardReduced(row: Row, end: Row, d: usize, stride: usize): void {
  let slope = v128.load(d);
  do {
    row = row.ahead(-2);
    const odd = d - stride;
    const rest = eliminate(v128.load(odd), weight(row.ahead(1), UPPER), slope);
    d = odd - stride;
    slope = eliminate(v128.load(d), weight(row, UPPER), slope);
    v128.store(odd, eliminate(rest, weight(row.ahead(1), LOWER), slope));
    v128.store(d, slope);
  } while (row !== end);
}

/** Takes every pair from node `from` to node `to`, which is forward or back. */
export function takeTurn(lines: Lines, from: i32, to: i32): void {
  const row = lines.plan.row(from);
  const end = lines.plan.row(to);
  const stride = lines.nodeStride;
  const pairStride = lines.pairStride;
  const toValues = lines.values - lines.slopes;
  const stop = lines.slope(lines.pairs, from);
  let d = lines.slope(0, from);
  if (lines.plan.reduced) {
    if (from < to) for (; d !== stop; d += pairStride) forwardReduced(row, end, d + toValues, d, stride);
    else for (; d !== stop; d += pairStride) backwardReduced(row, end, d, stride);
  } else if (from < to) for (; d !== stop; d += pairStride) forwardFull(row, end, d + toValues, d, stride);
  else for (; d !== stop; d += pairStride) backwardFull(row, end, d, stride);
}
