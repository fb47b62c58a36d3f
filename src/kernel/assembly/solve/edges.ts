// What is given on clamped edges.
import { floatAt, NO_FAULT, setFloat } from '../memory';

/** Makes holes in an edge's slopes where the line of values along that edge has them. */
export function copyHoles(from: i32, to: i32, values: usize, stride: i32, target: usize): i32 {
  for (let k = from; k < to; k++) if (F64.isNaN(floatAt(values, k * stride))) setFloat(target, k, NaN);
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
