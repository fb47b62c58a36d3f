// A table whose holes are NaN.
import { floatAt, NO_FAULT, setFloat } from '../memory';

/** The lines that start at index 0 and at `last` are one and the same, so a hole in either takes the other's value. */
export function shareHoles(from: i32, to: i32, values: usize, last: i32, stride: i32): i32 {
  for (let k = from; k < to; k++) {
    const first = floatAt(values, k * stride);
    const twin = floatAt(values, last + k * stride);
    if (F64.isNaN(first)) setFloat(values, k * stride, twin);
    if (F64.isNaN(twin)) setFloat(values, last + k * stride, first);
  }
  return NO_FAULT;
}

/** Faults unless some cell has four values. An axis that wraps has a cell from its last line to its first. */
export function needWholeCell(
  _from: i32,
  _to: i32,
  values: usize,
  rows: i32,
  columns: i32,
  uWraps: bool,
  vWraps: bool,
): i32 {
  for (let i = uWraps ? 0 : 1; i < rows; i++) {
    const row = i * columns;
    const above = (i === 0 ? rows - 1 : i - 1) * columns;
    let wasWhole = false;
    for (let k = vWraps ? -1 : 0; k < columns; k++) {
      const j = k < 0 ? columns - 1 : k;
      const isWhole = !F64.isNaN(floatAt(values, row + j) + floatAt(values, above + j));
      if (isWhole && wasWhole) return NO_FAULT;
      wasWhole = isWhole;
    }
  }
  return 0;
}
