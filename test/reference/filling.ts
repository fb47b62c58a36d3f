// The values that bend least, from the normal equations of the energy's terms, written out one by one.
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

/** A weight, and a difference as its nodes with their factors. */
type Term = [weight: bigint, factors: [node: number, factor: bigint][]];

/** The terms of one axis for values, chords' slopes and their changes. */
function termsOf(axis: Nodes): Term[][] {
  const widths = widthsOf(axis);
  const mean = widths.reduce((sum, h) => sum + h) / BigInt(widths.length);
  const h = widths.map((width) => over(width, mean));
  const n = axis.coordinates.length;
  const all = Array.from({ length: n }, (_, k) => k);
  const before = (k: number) => (k + n - 1) % n;
  const share = (k: number) => ((h[before(k)] ?? 0n) + (h[k] ?? 0n)) / 2n;
  const chord = (k: number, by: bigint): Term[1] => [
    [k, over(-by, h[k])],
    [(k + 1) % n, over(by, h[k])],
  ];
  const inner = axis.period === undefined ? all.slice(1, -1) : all;
  return [
    all.map((k) => [share(k), [[k, ONE]]]),
    h.map((width, k) => [width, chord(k, ONE)]),
    inner.map((k) => [
      share(k),
      [...chord(k, over(ONE, share(k))), ...chord(before(k), over(-ONE, share(k)))],
    ]),
  ];
}

/** z is flat, with a row for each x and NaN for a hole. */
export function filled(x: Nodes, y: Nodes, z: Float64Array): Float64Array {
  const holes = [...z.keys()].filter((k) => Number.isNaN(z[k]));
  const unknownAt = new Map(holes.map((node, k) => [node, k]));
  const [matrix, sides] = [zeros(holes.length, holes.length), zeros(holes.length, 1)];
  const [xTerms, yTerms] = [termsOf(x), termsOf(y)];
  const columns = y.coordinates.length;
  for (const order of [0, 1, 2]) {
    for (const [[wx, xs], [wy, ys]] of xTerms[order].flatMap((a) => yTerms[2 - order].map((b) => [a, b]))) {
      const weight = times(wx, wy) * (order === 1 ? 2n : 1n);
      const factors: Term[1] = xs.flatMap(([i, a]) =>
        ys.map(([j, b]): Term[1][0] => [i * columns + j, times(a, b)]),
      );
      for (const [node, a] of factors) {
        const row = unknownAt.get(node);
        if (row === undefined) continue;
        for (const [other, b] of factors) {
          const [column, entry] = [unknownAt.get(other), times(weight, times(a, b))];
          if (column === undefined) sides[row][0] -= times(entry, precise(z[other]));
          else matrix[row][column] += entry;
        }
      }
    }
  }
  const solution = solvePrecisely(matrix, sides);
  return z.map((value, k) => (Number.isNaN(value) ? rounded(solution[unknownAt.get(k) ?? 0][0]) : value));
}
