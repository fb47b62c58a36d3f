// The smoothing spline by Reinsch's equations, as dense matrices: S = I - λQ(R + λQᵀQ)⁻¹Qᵀ.
import {
  type Nodes,
  ONE,
  over,
  precise,
  rounded,
  solvePrecisely,
  times,
  widthsOf,
  zeros,
} from './precise.ts';

export function smoothingMatrix(axis: Nodes, lambda: number): number[][] {
  const h = widthsOf(axis);
  const n = axis.coordinates.length;
  const all = Array.from({ length: n }, (_, k) => k);
  const knots = axis.period === undefined ? all.slice(1, -1) : all;
  const qt = zeros(knots.length, n);
  const system = zeros(knots.length, knots.length);
  knots.forEach((node, row) => {
    const [before, after] = [(node + n - 1) % n, (node + 1) % n];
    for (const [other, width] of [
      [before, h[before]],
      [after, h[node]],
    ] as const) {
      qt[row][other] += over(ONE, width);
      qt[row][node] -= over(ONE, width);
      system[row][row] += width / 3n;
      if (knots.includes(other)) system[row][knots.indexOf(other)] += width / 6n;
    }
  });
  const dot = (a: bigint[], b: (k: number) => bigint) =>
    times(
      precise(lambda),
      a.reduce((sum, value, k) => (value === 0n ? sum : sum + times(value, b(k))), 0n),
    );
  const matrix = system.map((row, i) => row.map((value, j) => value + dot(qt[i], (k) => qt[j][k])));
  const curvatures = solvePrecisely(matrix, structuredClone(qt));
  return all.map((i) => {
    const q = qt.map((row) => row[i]);
    return all.map((j) => rounded((i === j ? ONE : 0n) - dot(q, (k) => curvatures[k][j])));
  });
}

/** Sx · Z · Syᵀ, for z flat with a row for each x. */
export function smoothedBy(sx: number[][], sy: number[][], z: Float64Array): Float64Array {
  const n = sy.length;
  const half = z.map((_, k) => sy[k % n].reduce((sum, s, j) => sum + s * z[k - (k % n) + j], 0));
  return z.map((_, k) => sx[Math.floor(k / n)].reduce((sum, s, i) => sum + s * half[i * n + (k % n)], 0));
}

export function gcvScore(sx: number[][], sy: number[][], z: Float64Array): number {
  const trace = (s: number[][]) => s.reduce((sum, row, k) => sum + row[k], 0);
  const squares = smoothedBy(sx, sy, z).reduce((sum, value, k) => sum + (value - z[k]) ** 2, 0);
  return squares / z.length / (1 - (trace(sx) * trace(sy)) / z.length) ** 2;
}
