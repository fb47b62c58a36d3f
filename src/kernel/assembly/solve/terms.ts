// The terms of a row's equation, for two lines at once. A weight is read straight into both lanes.
import { Row } from './plan';

/** A row's weights, by their offsets. */
export const BEFORE = offsetof<Row>('before');
const AFTER = offsetof<Row>('after');
export const LOWER = offsetof<Row>('lower');
export const UPPER = offsetof<Row>('upper');
export const ODD_BEFORE = offsetof<Row>('oddBefore');
export const ODD_AFTER = offsetof<Row>('oddAfter');

export function weight(row: Row, offset: usize): v128 {
  return v128.load64_splat(changetype<usize>(row) + offset);
}

/** r[k] = before·(p[k] - p[k-1]) + after·(p[k+1] - p[k]), from the two differences. */
export function rightSide(row: Row, riseBefore: v128, riseAfter: v128): v128 {
  return f64x2.add(f64x2.mul(weight(row, BEFORE), riseBefore), f64x2.mul(weight(row, AFTER), riseAfter));
}

/** side - factor·neighbour */
export function eliminate(side: v128, factor: v128, neighbour: v128): v128 {
  return f64x2.sub(side, f64x2.mul(factor, neighbour));
}
