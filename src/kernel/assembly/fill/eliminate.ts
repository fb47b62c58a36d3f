// Dense Cholesky elimination of a front's first `owned` columns, by products of its rows, 2 × 4 at a time.
import { floatAt, NO_FAULT, scratch, setFloat } from '../memory';
import { rowOf } from './front';

/** Entries fall off exponentially among scattered holes, and arithmetic on subnormal numbers is slow. */
const NEGLIGIBLE: f64 = 1e-36;

function plus(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function sumsOf(a: v128, b: v128): v128 {
  return f64x2.add(v128.shuffle<f64>(a, b, 0, 2), v128.shuffle<f64>(a, b, 1, 3));
}

function subtract(address: usize, a: v128, b: v128): void {
  v128.store(address, f64x2.sub(v128.load(address), sumsOf(a, b)));
}

/** Subtracts the products of rows i and i + 1 with rows j to j + 3, over an even `depth`, from four numbers at each target. */
function multiplyTile(matrix: usize, i: i32, j: i32, depth: i32, targetA: usize, targetB: usize): void {
  let a0 = f64x2.splat(0);
  let a1 = a0;
  let a2 = a0;
  let a3 = a0;
  let b0 = a0;
  let b1 = a0;
  let b2 = a0;
  let b3 = a0;
  const rowA = rowOf(matrix, i);
  const rowB = rowOf(matrix, i + 1);
  const row0 = rowOf(matrix, j);
  const row1 = rowOf(matrix, j + 1);
  const row2 = rowOf(matrix, j + 2);
  const row3 = rowOf(matrix, j + 3);
  for (let at: usize = 0, end: usize = 8 * depth; at < end; at += 16) {
    const a = v128.load(rowA + at);
    const b = v128.load(rowB + at);
    let c = v128.load(row0 + at);
    a0 = plus(a0, a, c);
    b0 = plus(b0, b, c);
    c = v128.load(row1 + at);
    a1 = plus(a1, a, c);
    b1 = plus(b1, b, c);
    c = v128.load(row2 + at);
    a2 = plus(a2, a, c);
    b2 = plus(b2, b, c);
    c = v128.load(row3 + at);
    a3 = plus(a3, a, c);
    b3 = plus(b3, b, c);
  }
  subtract(targetA, a0, a1);
  subtract(targetA + 16, a2, a3);
  subtract(targetB, b0, b1);
  subtract(targetB + 16, b2, b3);
}

/**
 * Finishes the columns from `left`, a multiple of 4, up to `right`, in the rows from `top` on, which are the items.
 * The rows of those columns must be finished first where they are among the `owned` first.
 */
export function reduceRows(
  from: i32,
  to: i32,
  matrix: usize,
  owned: i32,
  top: i32,
  left: i32,
  right: i32,
): i32 {
  for (let first = top + from; first < top + to; first += 2) {
    const rows = min(2, top + to - first);
    for (let tile = left; tile < min(right, first + rows); tile += 4) {
      const depth = min(tile, owned) & ~1;
      const rowA = rowOf(matrix, first);
      const rowB = rowOf(matrix, first + 1);
      // Most tiles lie wholly below the diagonal and past the owned columns, and need nothing entry by entry.
      if (tile >= owned && tile + 3 <= first && rows === 2) {
        multiplyTile(matrix, first, tile, depth, rowA + 8 * tile, rowB + 8 * tile);
        for (let j = tile; depth < owned && j < tile + 4; j++) {
          const last = floatAt(rowOf(matrix, j), depth);
          setFloat(rowA, j, floatAt(rowA, j) - floatAt(rowA, depth) * last);
          setFloat(rowB, j, floatAt(rowB, j) - floatAt(rowB, depth) * last);
        }
        continue;
      }
      for (let at: usize = 0; at < 64; at += 16) v128.store(scratch + at, f64x2.splat(0));
      multiplyTile(matrix, first, tile, depth, scratch, scratch + 32);
      for (let j = tile; j < min(tile + 4, first + rows); j++) {
        const other = rowOf(matrix, j);
        const end = min(j, owned);
        for (let i = max(first, j); i < first + rows; i++) {
          const row = i === first ? rowA : rowB;
          let entry = floatAt(row, j) + floatAt(scratch, 4 * (i - first) + j - tile);
          for (let k = depth; k < end; k++) entry -= floatAt(row, k) * floatAt(other, k);
          if (j < owned) {
            entry = i === j ? sqrt(entry) : entry / floatAt(other, j);
            if (abs(entry) < NEGLIGIBLE) entry = 0;
          }
          setFloat(row, j, entry);
        }
      }
    }
  }
  return NO_FAULT;
}

/** The rows of a block's own columns, which depend on each other. */
export function reduceBlock(_from: i32, _to: i32, matrix: usize, owned: i32, left: i32, right: i32): i32 {
  return reduceRows(0, right - left, matrix, owned, left, left, right);
}
