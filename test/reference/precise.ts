// Fixed-point arithmetic with some 300 digits, so that a reference is right however ill-conditioned its system is.
const BITS = 1000n;
export const ONE = 1n << BITS;

export function precise(value: number): bigint {
  let [whole, shift] = [value, 0n];
  for (; !Number.isInteger(whole); shift++) whole *= 2;
  return (BigInt(whole) << BITS) >> shift;
}

export const rounded = (value: bigint) => Number(value >> (BITS - 400n)) / 2 ** 400;
export const times = (a: bigint, b: bigint) => (a * b) >> BITS;
export const over = (a: bigint, b: bigint) => (a << BITS) / b;

export function zeros(rows: number, columns: number): bigint[][] {
  return Array.from({ length: rows }, () => new Array(columns).fill(0n));
}

/** Gaussian elimination of a positive definite matrix. It overwrites both, and gives `sides` as the solution. */
export function solvePrecisely(matrix: bigint[][], sides: bigint[][]): bigint[][] {
  const subtract = (row: bigint[], factor: bigint, other: bigint[]) =>
    other.forEach((value, k) => {
      if (value !== 0n) row[k] -= times(factor, value);
    });
  const count = matrix.length;
  for (let k = 0; k < count; k++) {
    for (let i = k + 1; i < count; i++) {
      if (matrix[i][k] === 0n) continue;
      const factor = over(matrix[i][k], matrix[k][k]);
      subtract(matrix[i], factor, matrix[k]);
      subtract(sides[i], factor, sides[k]);
      matrix[i][k] = 0n;
    }
  }
  for (let k = count - 1; k >= 0; k--) {
    sides[k] = sides[k].map((value) => over(value, matrix[k][k]));
    for (let i = 0; i < k; i++) if (matrix[i][k] !== 0n) subtract(sides[i], matrix[i][k], sides[k]);
  }
  return sides;
}

/** With `period`, the coordinates are those of the distinct nodes. */
export interface Nodes {
  coordinates: ArrayLike<number>;
  period?: number;
}

/** The cells' widths, with the one that closes a period last. */
export function widthsOf({ coordinates, period }: Nodes): bigint[] {
  const t = Array.from(coordinates, precise);
  const widths = t.slice(1).map((next, k) => (next > t[k] ? next - t[k] : t[k] - next));
  return period === undefined ? widths : [...widths, widths.reduce((rest, h) => rest - h, precise(period))];
}
